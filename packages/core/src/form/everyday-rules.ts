import { isPlainEmail } from '../formats/email-rfc.js';
import { acceptanceRules } from '../rules/acceptance.js';
import { arrayRules } from '../rules/arrays.js';
import { booleanRule } from '../rules/boolean.js';
import { choiceRules } from '../rules/choices.js';
import { comparisonRules } from '../rules/comparisons.js';
import type { RuleDefinition } from '../rules/definition.js';
import { emailCheck } from '../rules/email.js';
import { formatRules } from '../rules/formats.js';
import { numberRules } from '../rules/numbers.js';
import { passwordRules } from '../rules/password.js';
import { preparingRules } from '../rules/preparation.js';
import { presenceRules } from '../rules/presence.js';
import { rulesForPatterns } from '../rules/regexps.js';
import { siblingRules } from '../rules/siblings.js';
import { sizeRules } from '../rules/sizes.js';
import { stringRules } from '../rules/strings.js';

/** The rules that only a family has, by its name. */
const FAMILIES = {
  dates: 'date date_format date_equals after after_or_equal before before_or_equal timezone',
  files: 'file image mimes mimetypes extensions dimensions encoding',
};

/** The rules that need no import. Those of a family throw, until `use` replaces them. */
export const everydayRules: readonly RuleDefinition[] = [
  ...acceptanceRules,
  ...arrayRules,
  booleanRule,
  ...choiceRules,
  ...comparisonRules,
  ...formatRules,
  ...numberRules,
  ...passwordRules,
  ...preparingRules,
  ...presenceRules,
  ...siblingRules,
  ...sizeRules,
  ...stringRules,
  ...rulesForPatterns(() => askFor('patterns')),
  {
    name: 'email',
    build: ({ texts }) =>
      texts.every((style) => /^\s*(?:dns)?\s*$/.test(style)) ? emailCheck(isPlainEmail) : askFor('emails'),
  },
  ...Object.entries(FAMILIES).flatMap(([family, names]) =>
    names.split(' ').map((name) => ({ name, build: () => askFor(family) })),
  ),
];

function askFor(family: string): never {
  throw new Error(
    `needs import { ${family} } from 'formrequest/form/${family}'. Give it to toFormSchema() as { use: [${family}] }`,
  );
}
