import leven from 'leven';
import { normalizeRuleName } from '../values/text.js';

/** What to write for the words that other libraries use, by normalised name. */
const HINTS: readonly (readonly [names: string, hint: string])[] = [
  ['optional', 'A field is optional unless it has "required". To allow null as well, add "nullable".'],
  ['nullish', 'Write "nullable": a field is optional unless it has "required".'],
  ['object strictobject looseobject shape', "Write Rule.object({ name: 'required|string' })."],
  ['record map', "Write Rule.record('string', valueRules)."],
  ['union discriminatedunion or', 'Write Rule.union(tag, { value: rules }), or Rule.anyOf([...]) without a tag.'],
  ['partial', 'Write partial(rules) around the whole set.'],
  ['number float double', 'Write "numeric", or "integer" for a whole number.'],
  ['bigint', 'Write "integer", and send the number as text.'],
  ['transform', 'Write Rule.field(rules).transform((value) => …).'],
  ['lazy', 'Write Rule.lazy(() => rules).'],
  ['coerce toint tofloat toboolean todate', 'typed() casts numbers, booleans and dates by their rules.'],
  ['positive', 'Write "numeric|gt:0".'],
  ['nonnegative', 'Write "numeric|min:0".'],
  ['negative', 'Write "numeric|lt:0".'],
  ['nonempty notempty', 'Write "required".'],
  ['length', 'Write "size:5" for an exact length, or "min" and "max".'],
  ['minlength', 'Write "string|min:5".'],
  ['maxlength', 'Write "string|max:5".'],
  ['literal oneof const', 'Write "in:a,b".'],
  ['datetime isodate iso', 'Write "date:iso".'],
  ['trim', 'A form request trims text before its rules run.'],
  ['tolowercase lower', 'Write "to_lower" to change the case, or "lowercase" to demand it.'],
  ['touppercase upper', 'Write "to_upper" to change the case, or "uppercase" to demand it.'],
  ['matches pattern', 'Write "regex:/…/", or put a RegExp into an array of rules.'],
  ['refine superrefine custom', 'Write Rule.field(rules).refine((value) => …, message).'],
  ['strict', 'To refuse fields that have no rules, set failOnUnknownFields.'],
  ['any unknown', "A field with the rules '' takes any value."],
  ['catch', 'Write "default:value" for an absent field. A wrong value always fails.'],
];

/** What to write in place of a name that is no rule. */
export function adviseOnRule(name: string, names: readonly string[]): string {
  if (/\||\[object /.test(name)) return 'Give each rule and each builder an entry of its own in an array.';
  const wanted = normalizeRuleName(name.replace(/^\s*(?:z|Rule)\.|\(.*/g, '')).slice(0, 50);
  const hint = HINTS.find(([names]) => names.split(' ').includes(wanted))?.[1];
  if (hint) return hint;

  const distances = names.map((known) => ({ known, edits: leven(wanted, normalizeRuleName(known)) }));
  const { known, edits } = distances.reduce((best, next) => (next.edits < best.edits ? next : best));
  const guess = edits <= Math.max(2, wanted.length / 3) ? `Did you mean "${known}"? ` : '';
  return `${guess}A rule of your own is added with extend(), or for one validator with addExtension().`;
}
