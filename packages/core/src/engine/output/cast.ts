import type { Settings } from '../../rules/settings.js';
import type { Path } from '../../values/path.js';
import { isBlankText, textOrNumber } from '../../values/text.js';
import type { Convert } from './output-builder.js';

/** Casts each value as its fields' rules say, and tells `onInexact` of a number that would be rounded. */
export function converter(settings: Settings, onInexact: (path: Path) => void): Convert {
  return (value, fields, path) => {
    if (value === null) return value;
    const rules = fields.flatMap(({ exact }) => exact.namedSteps.map(({ rule }) => rule));
    if (rules.some(({ keepsText }) => keepsText)) return textOrNumber(value) ?? value;

    const casting = rules.filter(({ cast }) => cast);
    // Blank text skips the rules, so it is no number, date or list.
    if (isBlankText(value)) return casting.length > 0 || fields.some((field) => field.is('array')) ? undefined : value;
    const results = casting.map((rule) => rule.cast?.(value, settings));
    if (results.includes(undefined)) onInexact(path);
    return results[0] ?? value;
  };
}
