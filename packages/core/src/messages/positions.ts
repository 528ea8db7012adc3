import { isIndex } from '../values/containers.js';
import { type Pattern, WILDCARD } from '../values/path.js';
import { ordinalSuffix } from '../values/text.js';

const LEVELS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'];
const PLACEHOLDER = new RegExp(`^(?:(${LEVELS.join('|')})-)?(index|position|ordinal-position)$`);

/** The text of `:index`, `:position`, `:ordinal-position`, `:second-index` and so on, for a place in a list. */
export function positionIn(path: Pattern, placeholder: string): string | undefined {
  const match = PLACEHOLDER.exec(placeholder);
  if (!match) return undefined;
  const [, level = 'first', form] = match;
  const key = path.filter((segment) => segment !== WILDCARD && isIndex(segment))[LEVELS.indexOf(level)];
  if (key === undefined) return undefined;
  const position = Number(key) + 1;
  if (form === 'ordinal-position') return position + ordinalSuffix(position);
  return String(form === 'index' ? position - 1 : position);
}
