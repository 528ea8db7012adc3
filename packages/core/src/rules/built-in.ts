import { acceptanceRules } from './acceptance.js';
import { arrayRules } from './arrays.js';
import { authorizationRules } from './authorization.js';
import { booleanRule } from './boolean.js';
import { choiceRules } from './choices.js';
import { comparisonRules } from './comparisons.js';
import { compositionRules } from './composition.js';
import { databaseRules } from './database.js';
import { dateRules } from './dates.js';
import type { RuleDefinition } from './definition.js';
import { fileRules } from './files.js';
import { formatRules } from './formats.js';
import { networkRules } from './network.js';
import { numberRules } from './numbers.js';
import { passwordBuilderRules, passwordRules } from './password.js';
import { patternRules } from './patterns.js';
import { preparingRules } from './preparation.js';
import { presenceRules } from './presence.js';
import { siblingRules } from './siblings.js';
import { sizeRules } from './sizes.js';
import { stringRules } from './strings.js';

/** Every family of built-in rules, and the definitions that only builders name. */
export const builtInRules: readonly (RuleDefinition | readonly [string, RuleDefinition])[] = [
  ...acceptanceRules,
  ...arrayRules,
  ...authorizationRules,
  booleanRule,
  ...choiceRules,
  ...comparisonRules,
  ...databaseRules,
  ...dateRules,
  ...networkRules,
  ...fileRules,
  ...formatRules,
  ...numberRules,
  ...passwordRules,
  ...patternRules,
  ...preparingRules,
  ...presenceRules,
  ...siblingRules,
  ...sizeRules,
  ...stringRules,
  ...compositionRules,
  ...passwordBuilderRules,
];
