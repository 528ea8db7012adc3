/** The order in which a Laravel line lists its plural forms. */
const CATEGORIES: readonly Intl.LDMLPluralRule[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** `{1}` or `[2,*]` before a form. */
const RANGE = /^\s*[{[]([\d.]+|\*)(?:,\s*([\d.]+|\*))?[}\]]/;

const PLACEHOLDER = /:[a-z]+/g;

/** The placeholders of rules that count something. Of two, the earlier one decides: "from 0 to 1 character". */
const COUNTS = ['max', 'min', 'size', 'digits', 'decimal', 'value'];

/** A message's placeholders, by name. */
export type PlaceholderValues = Readonly<Record<string, string | number | undefined>>;

/** Gives the place of a count's form among a language's forms. */
export type PluralIndex = (count: number) => number;

/**
 * The form for its count of a template such as `:min digit|:min digits`. The count is `count`, or a rule's number that
 * ranges stand for, or that the last form shows along with every other placeholder. Without one, a `|` is text.
 */
export function choosePlural(template: string, placeholders: PlaceholderValues, indexOf: PluralIndex): string {
  const forms = template.split('|');
  const last = forms.at(-1) as string;
  const shows = (placeholder: string): boolean => last.toLowerCase().includes(placeholder);
  const isWhole = template.toLowerCase().match(PLACEHOLDER)?.every(shows);
  const isCount = (name: string): boolean =>
    placeholders[name] !== undefined &&
    // Beside `:other`, `:value` is that field's value.
    (name !== 'value' || placeholders.other === undefined) &&
    (RANGE.test(template) || (isWhole === true && shows(`:${name}`)));
  const name = placeholders.count === undefined ? COUNTS.find(isCount) : 'count';
  if (name === undefined) return template;
  const count = Number(placeholders[name]);
  const form = forms.find((each) => isForCount(each, count)) ?? forms[indexOf(count)] ?? last;
  return form.replace(RANGE, '').trim();
}

function isForCount(form: string, count: number): boolean {
  const [, from, to = from] = RANGE.exec(form) ?? [];
  return (from === '*' || count >= Number(from)) && (to === '*' || count <= Number(to));
}

/** The plural rules of a locale's language. */
export function pluralIndexFor(locale: string): PluralIndex {
  const rules = new Intl.PluralRules(/^[a-z]{2,3}\b/.exec(locale)?.[0] ?? 'en');
  const { pluralCategories } = rules.resolvedOptions();
  const categories = CATEGORIES.filter((category) => pluralCategories.includes(category));
  return (count) => categories.indexOf(rules.select(count));
}
