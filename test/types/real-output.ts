import { FormRequest, type Rules, runRequest, UploadedFile } from '@formrequest/core';
import { factory } from './rule-samples.js';

const HEADER = `import { partial, Rule } from '@formrequest/core';
import type { Typed, TypedInput, UploadedFile, Validated, ValidatedInput } from '@formrequest/core';
declare function rulesOf<const Set>(rules: Set): Set;
declare const file: UploadedFile;
// An empty array has none of a map's optional keys, but the compiler must be told so.
declare const empty: never[] & { a?: never };
type Request<Set> = { rules(): Set };
export {};`;

/** Rules, the inputs to try on them, and their source code where they are no JSON. */
export type Trial = readonly [rules: Rules, inputs: readonly Record<string, unknown>[], code?: string];

/** Runs some trials, and writes each distinct output as a line of TypeScript that gives it its promised type. */
export async function writeOutputs(trials: readonly Trial[]): Promise<string[]> {
  const lines = new Set<string>();
  for (const [index, [rules, inputs, code]] of trials.entries()) {
    if (code) lines.add(`const rules${index} = rulesOf(${code});`);
    const set = code ? `typeof rules${index}` : JSON.stringify(rules);
    const note = (type: string, output: unknown): unknown => lines.add(`(${toSource(output)}) satisfies ${type};`);
    class Request extends FormRequest {
      override factory = factory;
      override rules = (): Rules => rules;
    }
    const needsRequest = (code ?? set).includes('from:');
    for (const input of inputs) {
      const validator = needsRequest ? undefined : await factory.make(input, rules).setUser({}).run();
      if (validator?.passes()) {
        note(`Validated<${set}>`, validator.validated());
        note(`Typed<${set}>`, validator.typed());
      }
      const { passed, request } = await runRequest(Request, {
        ...(needsRequest ? { query: input } : { input }),
        user: {},
      });
      if (passed) {
        note(`ValidatedInput<Request<${set}>>`, request.validated());
        note(`TypedInput<Request<${set}>>`, request.typed());
      }
    }
  }
  return [...HEADER.split('\n'), ...lines];
}

function toSource(value: unknown): string {
  if (value instanceof UploadedFile) return 'file';
  if (value instanceof Date) return 'new Date()';
  if (Array.isArray(value)) return value.length > 0 ? `[${value.map(toSource)}]` : 'empty';
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  return `{${Object.entries(value).map(([key, child]) => `${JSON.stringify(key)}:${toSource(child)}`)}}`;
}
