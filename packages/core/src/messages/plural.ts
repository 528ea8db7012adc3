/** The order in which a Laravel line lists its plural forms. */
const CATEGORIES: readonly Intl.LDMLPluralRule[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** `{1}` or `[2,*]` before a form. */
const RANGE = /^\s*[{[](\d+|\*)(?:,\s*(\d+|\*))?[}\]]/;

/** The form for a count in a line such as `:count error|:count errors`, which Laravel's `trans_choice` reads. */
export function choosePlural(line: string, count: number, locale: string): string {
  const forms = line.split('|');
  const form = forms.find((each) => isForCount(each, count)) ?? forms[pluralIndex(count, locale)] ?? forms.at(-1);
  return (form as string).replace(RANGE, '').trim();
}

function isForCount(form: string, count: number): boolean {
  const [, from, to = from] = RANGE.exec(form) ?? [];
  return (from === '*' || count >= Number(from)) && (to === '*' || count <= Number(to));
}

const rulesByLanguage = new Map<string, { rules: Intl.PluralRules; categories: readonly string[] }>();

function pluralIndex(count: number, locale: string): number {
  const language = /^[a-z]{2,3}\b/.exec(locale)?.[0] ?? 'en';
  let known = rulesByLanguage.get(language);
  if (!known) {
    const rules = new Intl.PluralRules(language);
    const { pluralCategories } = rules.resolvedOptions();
    known = { rules, categories: CATEGORIES.filter((category) => pluralCategories.includes(category)) };
    rulesByLanguage.set(language, known);
  }
  return known.categories.indexOf(known.rules.select(count));
}
