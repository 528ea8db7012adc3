import { closingIndex } from '../patterns/delimiters.js';
import type { RuleDefinition } from '../rules/definition.js';
import type { RuleTuple } from '../rules/rule-set.js';
import type { RuleRegistry } from './registry.js';

/** Splits `required|max:5` at its pipes, except those inside a `regex` pattern. */
export function splitRules(text: string, registry: RuleRegistry): string[] {
  const rules: string[] = [];
  for (let start = 0; start <= text.length && text !== ''; ) {
    let end = nextPipe(text, start);
    const colon = text.indexOf(':', start);
    if (colon >= 0 && colon < end && registry.find(text.slice(start, colon))?.takesPattern) {
      end = nextPipe(text, Math.max(colon, closingIndex(text, colon + 1)) + 1);
    }
    rules.push(text.slice(start, end));
    start = end + 1;
  }
  return rules;
}

/** Reads `between:1,5` as `['between', '1', '5']`. */
export function parseRule(text: string, registry: RuleRegistry): RuleTuple {
  const colon = text.indexOf(':');
  if (colon < 0) return [text];
  const name = text.slice(0, colon);
  return [name, ...splitParameters(text.slice(colon + 1), registry.find(name))];
}

/** The index of the next pipe, or else the text's length. */
export function nextPipe(text: string, from: number): number {
  const pipe = text.indexOf('|', from);
  return pipe < 0 ? text.length : pipe;
}

/** Parameters are one line of CSV: quotes protect commas, and `""` is a quote inside them. */
export function splitParameters(text: string, definition: RuleDefinition | undefined): string[] {
  if (!/[,"\n]/.test(text) || definition?.takesPattern) return [text];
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
