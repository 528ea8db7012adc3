import { isPlainEmail } from '../formats/email-rfc.js';
import type { RuleDefinition } from '../rules/definition.js';
import { emailCheck } from '../rules/email.js';
import { lightRules } from '../rules/light-families.js';
import { rulesForPatterns } from '../rules/regexps.js';

/** The rules that only a family has, by its name. */
const FAMILIES = {
  dates: 'date date_format date_equals after after_or_equal before before_or_equal timezone',
  files: 'file image mimes mimetypes extensions dimensions encoding',
};

/** The rules that need no import. Those of a family throw, until `use` replaces them. */
export const everydayRules: readonly RuleDefinition[] = [
  ...lightRules,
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
