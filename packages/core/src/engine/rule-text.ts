import type { RuleTuple } from '../rules/rule-set.js';
import type { RuleRegistry } from './registry.js';

const CLOSING_BRACKETS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** Splits `required|max:5` at its pipes, except those inside a `regex` pattern. */
export function splitRules(text: string, registry: RuleRegistry): string[] {
  const rules: string[] = [];
  for (let start = 0; start < text.length; ) {
    let end = nextPipe(text, start);
    const colon = text.indexOf(':', start);
    if (colon >= 0 && colon < end && registry.find(text.slice(start, colon))?.takesPattern) {
      end = nextPipe(text, patternEnd(text, colon + 1));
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
  const rest = text.slice(colon + 1);
  return registry.find(name)?.takesPattern ? [name, rest] : [name, ...splitParameters(rest)];
}

function nextPipe(text: string, from: number): number {
  const pipe = text.indexOf('|', from);
  return pipe < 0 ? text.length : pipe;
}

/** Just past the delimiter that closes the pattern at `start`; `start` itself where none does. */
function patternEnd(text: string, start: number): number {
  const opening = text.charAt(start);
  const closing = CLOSING_BRACKETS[opening] ?? opening;
  let depth = 1;
  for (let index = start + 1; index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (text[index] === closing && --depth === 0) return index + 1;
    else if (text[index] === opening) depth++;
  }
  return start;
}

/** Parameters are one line of CSV: quotes protect commas, and `""` is a quote inside them. */
function splitParameters(text: string): string[] {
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
