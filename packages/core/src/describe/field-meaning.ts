import type { Entry } from '../engine/plan/declarations.js';
import type { Node } from '../engine/plan/node.js';
import type { Step } from '../engine/plan/step.js';
import type { JsonSchema, JsonType, RuleContext } from '../rules/definition.js';
import { NOT_BLANK } from '../rules/presence.js';
import { withoutNeedlessBlankTest } from './blank-text.js';
import { both, typesIn } from './keywords.js';
import { sourceStepOf, stepNamed } from './preparation.js';
import type { SchemaStyle } from './style.js';

/** How a field's rules are to be read. */
export interface Reading extends SchemaStyle {
  /** The field keeps only its type. */
  readonly isDoubtful: boolean;
  /** It gets further rules from a function of the input. */
  readonly isOpen: boolean;
  /** Whether a rule is to be written here. Any other has a say only in the type. */
  isOwn(entry: Entry): boolean;
  /** The schema of alternatives, or of a custom rule. */
  schemaOf(step: Step): JsonSchema | undefined;
}

/** What a field's own rules mean for its value. */
export interface Meaning {
  /** The canonical types; `undefined` where no rule names one. */
  readonly types: readonly string[] | undefined;
  readonly constraints: JsonSchema;
  /** What the constraints leave out, in words. */
  readonly description: string;
}

/** One rule, as JSON Schema sees it. */
interface Part {
  readonly step: Step;
  schemaFor(type: JsonType | undefined): JsonSchema | undefined;
  /** Of rules that name different types, the one with the lowest rank decides. */
  readonly rank: number;
}

const SEES_CASE = /^(?:enum|const|pattern|not|anyOf|allOf|oneOf)$/;

const FILE: JsonSchema = { format: 'binary', contentMediaType: 'application/octet-stream' };

/** What a field takes whose rules ask for no container. */
const SINGLE: JsonSchema = { not: { type: 'object' }, items: { not: { type: ['array', 'object'] } } };

/** Reads a node's own rules. */
export function meaningOf(field: Node, reading: Reading): Meaning {
  const { isDoubtful, side } = reading;
  const all = checkingSteps(field).map((step) => partOf(step, reading));
  const parts = all.filter(({ step }) => reading.isOwn(step.entry));
  if (field.is('file')) return fileMeaning(parts, isDoubtful);

  const types = typesOf(all, shapesOf(field));
  const unexpressed: string[] = reading.isOpen ? ['rules that depend on the input'] : [];
  const expressed: JsonSchema[] = [];
  const source = reading.request ? undefined : sourceStepOf(field)?.parameters.texts.join(',');
  if (source) expressed.push({ description: `Its source is \`${source}\`.` });
  const caseStep = side === 'input' ? stepNamed(field, 'to_lower', 'to_upper') : undefined;
  if (caseStep)
    expressed.push({ description: `Changed to ${caseStep.name.slice('to_'.length)} case before it is checked.` });
  for (const part of parts) {
    const fragments = fragmentsOf(part, types).flatMap((fragment) => (caseStep ? inAnyCase(fragment) : [fragment]));
    const isTypeAlone = fragments.every((fragment) => fragment && Object.keys(fragment).join() === 'type');
    if (isDoubtful ? !isTypeAlone : fragments.includes(undefined)) unexpressed.push(labelOf(part.step));
    if (!isDoubtful) expressed.push(...fragments.filter((fragment) => fragment !== undefined));
  }
  const sentences = expressed.map(({ description }) => description).filter((each) => typeof each === 'string');
  const keywords = expressed.map(({ type: _type, description: _description, ...rest }) => rest);
  if (!types && !field.takesMaps && !isDoubtful && !keywords.some((each) => each.enum)) keywords.push(SINGLE);
  const constraints = withoutNeedlessBlankTest(keywords).reduce(both, {});
  const meaning = { types, constraints, description: describe(sentences, unexpressed) };
  return side === 'output' ? asOutput(meaning, field) : meaning;
}

/** The containers that can hold a node's children. */
export function shapesOf({ children }: Node): readonly string[] | undefined {
  return children && (children.namesItems && children.nodes.length > 0 ? ['array', 'object'] : ['object']);
}

/** `typed()` writes a number in a text field as text, and JSON writes a `Date` in a form of its own. */
function asOutput(meaning: Meaning, { steps }: Node): Meaning {
  const keepsText = steps.some(({ rule }) => rule.keepsText);
  const casts = steps.some(({ rule }) => rule.cast);
  const isText = meaning.types?.join() === 'string';
  return (keepsText ? !isText : casts && isText && !meaning.constraints.enum)
    ? { ...meaning, types: ['string'], constraints: {} }
    : meaning;
}

/** What remains of a fragment where the value's case is changed first: a gap for the keywords that would see its case. */
function inAnyCase(fragment: JsonSchema | undefined): (JsonSchema | undefined)[] {
  if (!fragment || fragment.pattern === NOT_BLANK) return [fragment];
  const entries = Object.entries(fragment);
  const kept = entries.filter(([keyword]) => !SEES_CASE.test(keyword));
  if (kept.length === entries.length) return [fragment];
  return [{ ...Object.fromEntries(kept), ...(Array.isArray(fragment.enum) && { examples: fragment.enum }) }, undefined];
}

/** Whether a field's rules refuse an absent or `null` value, whatever the rest of the input. */
export function alwaysRefuses({ steps }: Node, value: undefined | null): boolean {
  // Such a rule that has a schema looks at its value alone.
  const noContext = undefined as unknown as RuleContext;
  return steps.some(({ implicit, rule }) => implicit && rule.schema && rule.check?.(value, noContext) === false);
}

/** The steps that can fail a value. */
export function checkingSteps({ steps }: Node): Step[] {
  return steps.filter(({ part, definition, check, performs, prepare, rule }) =>
    part
      ? part.kind !== 'key' && part.kind !== 'transform'
      : !definition.modifier && (check || performs || (rule.schema && !prepare)),
  );
}

function partOf(step: Step, reading: Reading): Part {
  const { keepsText, schema = step.part && reading.isOwn(step.entry) ? reading.schemaOf(step) : undefined } = step.rule;
  if (typeof schema === 'function') return { step, schemaFor: schema, rank: 2 };
  return { step, schemaFor: () => schema, rank: keepsText ? 0 : 1 };
}

/** Parameters are shown only where a message would show them too, so that no table's name gets into a public document. */
function labelOf({ name, part, excludes, parameters, rule }: Step): string {
  if (part && part.kind !== 'anyOf') return 'a custom rule';
  const shown = rule.placeholders || excludes ? parameters.texts.filter((text) => text !== '').join(',') : '';
  return `\`${name}${shown && `:${shown}`}\``;
}

/** The types that the rules agree on. A rule that adapts to the type has a say only where no other names one. */
function typesOf(parts: readonly Part[], shapes: readonly string[] | undefined): readonly string[] | undefined {
  const named = (some: readonly Part[]): (readonly string[] | undefined)[] =>
    some.map((part) => typesIn(part.schemaFor(undefined)));
  const ranked = parts.toSorted((first, second) => first.rank - second.rank);
  return [
    ...named(ranked.filter(({ rank }) => rank < 2)),
    shapes,
    ...named(ranked.filter(({ rank }) => rank === 2)),
  ].reduce((agreed, next) => (agreed && next ? (common(agreed, next) ?? agreed) : (agreed ?? next)));
}

/** A rule's keywords for a field's types, with a gap where it has none. Containers and `required` have some for each type. */
function fragmentsOf(part: Part, types: readonly string[] | undefined): (JsonSchema | undefined)[] {
  const asked = types && (types.length === 1 || types.includes('array') || part.step.implicit) ? types : [undefined];
  return asked.map((type) => {
    const fragment = part.schemaFor(type as JsonType | undefined);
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
  const isExpressed = ({ implicit, rule }: Step): boolean =>
    implicit ? !isDoubtful && !!rule.schema : typeof rule.schema === 'object';
  const labels = parts.flatMap(({ step }) => (isExpressed(step) ? [] : labelOf(step)));
  return { types: ['string'], constraints: FILE, description: describe(['An uploaded file.'], labels) };
}

function describe(sentences: readonly string[], unexpressed: readonly string[]): string {
  const rest = unexpressed.length > 0 ? [`Also checked: ${[...new Set(unexpressed)].join(', ')}.`] : [];
  return [...new Set(sentences), ...rest].join(' ');
}
