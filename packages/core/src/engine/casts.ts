import type { Settings } from '../rules/settings.js';
import type { Path } from '../values/path.js';
import { isBlankText, textOrNumber } from '../values/text.js';
import type { Convert } from './output.js';

/** Casts each value as its field's rules say, and tells `onInexact` of a number that would be rounded. */
export function caster(settings: Settings, onInexact: (path: Path) => void): Convert {
  return (value, fields, path) => {
    const rules = fields.flatMap(({ namedSteps }) => namedSteps.map(({ rule }) => rule));
    if (value === null) return value;
    if (rules.some(({ keepsText }) => keepsText)) return textOrNumber(value) ?? value;

    const casts = rules.filter(({ cast }) => cast);
    // Blank text skips the rules, so it is no number, date or list.
    if (isBlankText(value))
      return casts.length > 0 || fields.some((field) => field.outline.is('array')) ? undefined : value;
    const results = casts.map((rule) => rule.cast?.(value, settings));
    if (results.includes(undefined)) onInexact([...path]);
    return results[0] ?? value;
  };
}
