import { displayAll } from './conditions.js';
import type { RuleDefinition } from './definition.js';
import { namedRule, plainRule } from './named-rule.js';
import { exactCheck, exactTextOf } from './rounded.js';

function affixRule(name: string, side: 'startsWith' | 'endsWith', wanted: boolean): RuleDefinition {
  return namedRule(name, (parameters) => {
    const affixes = parameters.atLeast(1).filter((affix) => affix !== '');
    const choice = affixes.map((affix) => affix.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')).join('|');
    const pattern = { pattern: side === 'startsWith' ? `^(?:${choice})` : `(?:${choice})$` };
    return {
      ...exactCheck((value) => {
        const text = exactTextOf(value);
        return text !== undefined && affixes.some((affix) => text[side](affix)) === wanted;
      }),
      placeholders: (context) => ({ values: displayAll(context, parameters.texts) }),
      schema: () =>
        choice ? { type: 'string', ...(wanted ? pattern : { not: { type: 'string', ...pattern } }) } : undefined,
    };
  });
}

/** Rules for text of any format. */
export const stringRules: readonly RuleDefinition[] = [
  plainRule('string', {
    check: (value) => typeof value === 'string',
    easy: { string: {} },
    hint: (value) => (value === null ? { key: 'empty' } : undefined),
    keepsText: true,
    schema: { type: 'string' },
  }),
  plainRule('lowercase', {
    check: (value) => typeof value === 'string' && value === value.toLowerCase(),
    schema: { type: 'string', description: 'In lower case.' },
  }),
  plainRule('uppercase', {
    check: (value) => typeof value === 'string' && value === value.toUpperCase(),
    schema: { type: 'string', description: 'In upper case.' },
  }),
  affixRule('starts_with', 'startsWith', true),
  affixRule('ends_with', 'endsWith', true),
  affixRule('doesnt_start_with', 'startsWith', false),
  affixRule('doesnt_end_with', 'endsWith', false),
];
