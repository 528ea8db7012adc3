import type { BuiltRule, JsonSchema, JsonType } from '../rules/definition.js';
import { NOT_BLANK } from '../rules/presence.js';
import { isFilled } from '../values/filled.js';
import { both, typesIn } from './keywords.js';
import { sourceStepOf, stepNamed } from './preparation.js';
import type { Check, Field, FieldRule, RuleNode } from './rule-tree.js';
import type { SchemaStyle } from './style.js';

/** What a field's own rules mean for its value. */
export interface Meaning {
  /** The canonical types; `undefined` where no rule names one. */
  readonly types: readonly string[] | undefined;
  readonly constraints: JsonSchema;
  /** What the constraints leave out, in words. */
  readonly description: string;
}

/** A check with its schema, which may adapt to the field's type. */
type Part = { readonly check: Check; readonly schema: BuiltRule['schema'] };

const SEES_CASE = /^(?:enum|const|pattern|not|anyOf|allOf|oneOf)$/;

/** A pattern that begins by demanding a visible character, as `^[a-z]{3}` does. It may miss one, but never errs. */
const DEMANDS_VISIBLE = /^\^?(?:[\w@#]|\\d|\[(?:[\w.+-]|\\p\{[LMN]\})+\])(?![?*]|\{0)[^|]*$/;

const FILE: JsonSchema = { format: 'binary', contentMediaType: 'application/octet-stream' };

/** What a field takes whose rules ask for no container. */
const SINGLE: JsonSchema = { not: { type: 'object' }, items: { not: { type: ['array', 'object'] } } };

/** Reads a node's own rules; any other has a say only in the type. A field that `isDoubtful` keeps only its type. */
export function meaningOf(
  node: RuleNode,
  { side, request }: SchemaStyle,
  isDoubtful: boolean,
  schemaOf: (check: Check) => BuiltRule['schema'],
): Meaning {
  const { field } = node;
  const all = node.checks().map((check) => ({ check, schema: schemaOf(check) }));
  const parts = all.filter(({ check }) => check.isOwn);
  if (field.is('file')) return fileMeaning(parts, isDoubtful);

  const types = typesOf(all, node.containers);
  const unexpressed: string[] = node.isOpen ? ['rules that depend on the input'] : [];
  const expressed: JsonSchema[] = [];
  const source = request ? undefined : sourceStepOf(field)?.parameters.texts.join(',');
  if (source) expressed.push({ description: `Its source is \`${source}\`.` });
  const newCase = side === 'input' && stepNamed(field, 'to_lower', 'to_upper')?.name.slice('to_'.length);
  if (newCase) expressed.push({ description: `Changed to ${newCase} case before it is checked.` });
  for (const part of parts) {
    const fragments = fragmentsOf(part, types).flatMap((fragment) => (newCase ? inAnyCase(fragment) : [fragment]));
    const isTypeAlone = fragments.every((fragment) => fragment && Object.keys(fragment).join() === 'type');
    if (isDoubtful ? !isTypeAlone : fragments.includes(undefined)) unexpressed.push(labelOf(part.check));
    if (!isDoubtful) expressed.push(...fragments.filter((fragment) => fragment !== undefined));
  }
  const sentences = expressed.map(({ description }) => description).filter((each) => typeof each === 'string');
  const keywords = expressed.map(({ type: _type, description: _description, ...rest }) => rest);
  if (!types && !field.takesMaps && !isDoubtful && !keywords.some((each) => each.enum)) keywords.push(SINGLE);
  const constraints = withoutNeedlessBlankTest(keywords).reduce(both, {});
  const meaning = { types, constraints, description: describe(sentences, unexpressed) };
  return side === 'output' ? asOutput(meaning, field) : meaning;
}

/** `typed()` writes a number in a text field as text, and JSON writes a `Date` in a form of its own. */
function asOutput(meaning: Meaning, { steps }: Field): Meaning {
  const keepsText = steps.some(({ rule }) => rule.keepsText);
  const casts = steps.some(({ rule }) => rule.cast);
  const isText = meaning.types?.join() === 'string';
  const isRewritten = keepsText ? !isText : casts && isText && !meaning.constraints.enum;
  return isRewritten ? { ...meaning, types: ['string'], constraints: {} } : meaning;
}

/** What remains of a fragment where the value's case is changed first: a gap for the keywords that would see its case. */
function inAnyCase(fragment: JsonSchema | undefined): (JsonSchema | undefined)[] {
  if (!fragment || fragment.pattern === NOT_BLANK) return [fragment];
  const entries = Object.entries(fragment);
  const kept = entries.filter(([keyword]) => !SEES_CASE.test(keyword));
  if (kept.length === entries.length) return [fragment];
  return [{ ...Object.fromEntries(kept), ...(Array.isArray(fragment.enum) && { examples: fragment.enum }) }, undefined];
}

/**
 * Takes the test for blank text out of a field's fragments where another of them refuses that too.
 * Otherwise it goes last, so that the field's own pattern stands where client generators look.
 */
function withoutNeedlessBlankTest(fragments: readonly JsonSchema[]): JsonSchema[] {
  const tests = fragments.filter(({ pattern }) => pattern === NOT_BLANK);
  const others = fragments.filter(({ pattern }) => pattern !== NOT_BLANK);
  if (!others.some(refusesBlank)) return [...others, ...tests];
  return [...others, ...tests.map(({ pattern: _pattern, minLength: _minLength, ...rest }) => rest)];
}

function refusesBlank({ pattern, format, enum: choices }: JsonSchema): boolean {
  if (format === 'date') return true;
  if (Array.isArray(choices)) return choices.every(isFilled);
  return typeof pattern === 'string' && DEMANDS_VISIBLE.test(pattern);
}

/** Parameters are shown only where a message would show them too, so that no table's name gets into a public document. */
function labelOf({ kind, step: { name, excludes, parameters, rule } }: Check): string {
  if (kind && kind !== 'anyOf') return 'a custom rule';
  const shown = rule.placeholders || excludes ? parameters.texts.filter((text) => text !== '').join(',') : '';
  return `\`${name}${shown && `:${shown}`}\``;
}

/** The types that the rules agree on. Where they differ, text decides first, and a rule that adapts to the type last. */
function typesOf(parts: readonly Part[], containers: readonly string[] | undefined): readonly string[] | undefined {
  const rank = ({ check }: Part): number => (check.step.rule.keepsText ? 0 : 1);
  const textFirst = parts.toSorted((first, second) => rank(first) - rank(second));
  return [
    ...textFirst.map(({ schema }) => (typeof schema === 'function' ? undefined : typesIn(schema))),
    containers,
    ...parts.map(({ schema }) => (typeof schema === 'function' ? typesIn(schema(undefined)) : undefined)),
  ].reduce((agreed, next) => (agreed && next ? (common(agreed, next) ?? agreed) : (agreed ?? next)));
}

/** A rule's keywords for a field's types, with a gap where it has none. Containers and `required` have some for each type. */
function fragmentsOf({ check, schema }: Part, types: readonly string[] | undefined): (JsonSchema | undefined)[] {
  const isTyped = types && (types.length === 1 || types.includes('array') || check.step.implicit);
  return (isTyped ? types : [undefined]).map((type) => {
    const fragment = typeof schema === 'function' ? schema(type as JsonType | undefined) : schema;
    const own = typesIn(fragment);
    return own && types && !common(own, types) ? undefined : fragment;
  });
}

function common(first: readonly string[], second: readonly string[]): readonly string[] | undefined {
  const admits = (types: readonly string[], type: string): boolean =>
    types.includes(type) || (type === 'integer' && types.includes('number'));
  const types = [...new Set([...first, ...second])].filter((type) => admits(first, type) && admits(second, type));
  return types.length > 0 ? types : undefined;
}

/** JSON Schema has no keywords for a file's type or size. */
function fileMeaning(parts: readonly Part[], isDoubtful: boolean): Meaning {
  const isExpressed = ({ implicit, rule }: FieldRule): boolean =>
    implicit ? !isDoubtful && !!rule.schema : typeof rule.schema === 'object';
  const labels = parts.flatMap(({ check }) => (isExpressed(check.step) ? [] : labelOf(check)));
  return { types: ['string'], constraints: FILE, description: describe(['An uploaded file.'], labels) };
}

function describe(sentences: readonly string[], unexpressed: readonly string[]): string {
  const rest = unexpressed.length > 0 ? [`Also checked: ${[...new Set(unexpressed)].join(', ')}.`] : [];
  return [...new Set(sentences), ...rest].join(' ');
}
