import { closingIndex } from '../../regex/delimiters.js';
import type { RuleDefinition } from '../../rules/definition.js';
import type { RuleTuple } from '../../rules/rule-set.js';
import type { RuleRegistry } from './registry.js';

/** Whether a rule has no name, and so is left out. */
export function isEmptyRule(text: string): boolean {
  return !(text.charCodeAt(0) > 58) && /^\s*(?::|$)/.test(text);
}

/** Splits `required|max:5` at its pipes, except those inside a `regex` pattern. */
export function splitPipes(text: string, registry: RuleRegistry): string[] {
  const rules: string[] = [];
  for (let start = 0, colon = text.indexOf(':'); start < text.length; ) {
    let end = nextPipe(text, start);
    if (colon >= 0 && colon < start) colon = text.indexOf(':', start);
    const couldHoldPipe =
      colon >= 0 && colon < end && end < text.length && !isLetterOrDigit(text.charCodeAt(colon + 1));
    if (couldHoldPipe && registry.find(text.slice(start, colon))?.takesPattern) {
      end = nextPipe(text, Math.max(colon, closingIndex(text, colon + 1)) + 1);
    }
    const rule = text.slice(start, end);
    if (!isEmptyRule(rule)) rules.push(rule);
    start = end + 1;
  }
  return rules;
}

/** A rule's name as it was written. */
export function ruleNameOf(rule: string | RuleTuple): string {
  if (typeof rule !== 'string') return rule[0];
  const colon = rule.indexOf(':');
  return colon < 0 ? rule : rule.slice(0, colon);
}

/** A rule's parameters: `['1', '5']` for `between:1,5`. */
export function parametersOf(rule: string | RuleTuple, definition: RuleDefinition): unknown[] {
  if (typeof rule !== 'string') return rule.slice(1);
  const colon = rule.indexOf(':');
  return colon < 0 ? [] : splitParameters(rule.slice(colon + 1), definition);
}

/** No pattern begins with one, so such a parameter needs no look at its rule. */
function isLetterOrDigit(code: number): boolean {
  return (code >= 48 && code <= 57) || ((code | 32) >= 97 && (code | 32) <= 122);
}

/** The index of the next pipe, or else the text's length. */
function nextPipe(text: string, from: number): number {
  const pipe = text.indexOf('|', from);
  return pipe < 0 ? text.length : pipe;
}

/** Parameters are one line of CSV: quotes protect commas, and `""` is a quote inside them. */
function splitParameters(text: string, definition: RuleDefinition): string[] {
  if (!/[,"\n]/.test(text) || definition.takesPattern || definition.takesText) return [text];
  if (!/["\n]/.test(text)) return text.split(',');
  const parameter = /(?:[ \t]*"((?:\\[\s\S]|""|[^"])*)"?)?([^,]*)(,?)/y;
  const parameters: string[] = [];
  for (let more = true; more; ) {
    const [, quoted = '', plain = '', comma] = parameter.exec(text) as RegExpExecArray;
    parameters.push(
      quoted.replace(/\\[\s\S]|""/g, (pair) => (pair === '""' ? '"' : pair)) + plain.replace(/\r?\n$/, ''),
    );
    more = comma === ',';
  }
  return parameters;
}
