import type { Field } from '../engine/plan/field.js';
import type { NamedStep, Step } from '../engine/plan/step.js';
import type { JsonSchema, JsonType, RuleContext } from '../rules/definition.js';
import { NOT_BLANK } from '../rules/presence.js';
import { withoutNeedlessBlankTest } from './blank-text.js';
import type { Definitions } from './definitions.js';
import { both } from './keywords.js';
import { sourceStepOf, stepNamed } from './preparation.js';
import { foreignSchemaOf, type SchemaStyle } from './style.js';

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
  /** How a description names the rule. */
  readonly label: string;
  schemaFor(type: JsonType | undefined): JsonSchema | undefined;
  /** Of rules that name different types, the one with the lowest rank decides. */
  readonly rank: number;
  readonly isImplicit?: boolean;
}

const SEES_CASE = /^(?:enum|const|pattern|not|anyOf|allOf|oneOf)$/;

const FILE: JsonSchema = { format: 'binary', contentMediaType: 'application/octet-stream' };

/** Reads a field's rules. `shapes` are the containers that its children call for. A doubtful field keeps only its type. */
export function meaningOf(
  field: Field,
  shapes: readonly string[] | undefined,
  isDoubtful: boolean,
  style: SchemaStyle,
  definitions: Definitions,
): Meaning {
  const parts = partsOf(field, style, definitions);
  if (field.is('file')) return fileMeaning(field, parts, isDoubtful);

  const types = typesOf(parts, shapes);
  const unexpressed: string[] = field.isPerItem ? ['rules that depend on the input'] : [];
  const expressed: JsonSchema[] = [];
  const source = style.openApi ? undefined : sourceStepOf(field)?.parameters.texts.join(',');
  if (source) expressed.push({ description: `Its source is \`${source}\`.` });
  const caseStep = style.side === 'input' ? stepNamed(field, 'to_lower', 'to_upper') : undefined;
  if (caseStep)
    expressed.push({ description: `Changed to ${caseStep.name.slice('to_'.length)} case before it is checked.` });
  for (const part of parts) {
    const fragments = fragmentsOf(part, types).flatMap((fragment) => (caseStep ? inAnyCase(fragment) : [fragment]));
    const isTypeAlone = fragments.every((fragment) => fragment && Object.keys(fragment).join() === 'type');
    if (isDoubtful ? !isTypeAlone : fragments.includes(undefined)) unexpressed.push(part.label);
    if (!isDoubtful) expressed.push(...fragments.filter((fragment) => fragment !== undefined));
  }
  const sentences = expressed.map(({ description }) => description).filter((each) => typeof each === 'string');
  const keywords = expressed.map(({ type: _type, description: _description, ...rest }) => rest);
  const constraints = withoutNeedlessBlankTest(keywords).reduce(both, {});
  return { types, constraints, description: describe(sentences, unexpressed) };
}

/** What remains of a fragment where the value's case is changed first: a gap for the keywords that would see its case. */
function inAnyCase(fragment: JsonSchema | undefined): (JsonSchema | undefined)[] {
  if (!fragment || fragment.pattern === NOT_BLANK) return [fragment];
  const entries = Object.entries(fragment);
  const kept = entries.filter(([keyword]) => !SEES_CASE.test(keyword));
  if (kept.length === entries.length) return [fragment];
  return [{ ...Object.fromEntries(kept), ...(Array.isArray(fragment.enum) && { examples: fragment.enum }) }, undefined];
}

/** Whether a field's rules refuse an absent, `null` or blank value, whatever the rest of the input. */
export function alwaysRefuses(field: Field, value: undefined | null | '' | ' '): boolean {
  // Such a rule that has a schema looks at its value alone.
  const noContext = undefined as unknown as RuleContext;
  return field.namedSteps.some(
    ({ implicit, checksBlank, rule }) =>
      (implicit || (checksBlank && typeof value === 'string')) &&
      rule.schema &&
      rule.check?.(value, noContext) === false,
  );
}

/** The steps that can fail a value. */
export function checkingSteps({ steps }: Field): Step[] {
  return steps.filter((step) => (step.isNamed ? !step.modifier && (step.check || !step.prepare) : !step.isForEach));
}

function partsOf(field: Field, style: SchemaStyle, definitions: Definitions): Part[] {
  return checkingSteps(field).map((step): Part => {
    if (!step.isNamed) {
      const schema = foreignSchemaOf(step.raw, style, definitions);
      return { label: 'a custom rule', schemaFor: () => schema, rank: 1 };
    }
    const { schema, keepsText } = step.rule;
    if (typeof schema === 'function') {
      return { label: labelOf(step), schemaFor: schema, rank: 2, isImplicit: step.implicit };
    }
    return { label: labelOf(step), schemaFor: () => schema, rank: keepsText ? 0 : 1 };
  });
}

/** Parameters are shown only where a message would show them too, so that no table's name gets into a public document. */
function labelOf({ definition, parameters, rule }: NamedStep): string {
  const isPublic = rule.placeholders !== undefined || definition.excludes;
  const shown = isPublic ? parameters.texts.filter((text) => text !== '').join(',') : '';
  return `\`${definition.name}${shown && `:${shown}`}\``;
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
  const asked = types && (types.length === 1 || types.includes('array') || part.isImplicit) ? types : [undefined];
  return asked.map((type) => {
    const fragment = part.schemaFor(type as JsonType | undefined);
    const own = typesIn(fragment);
    return own && types && !common(own, types) ? undefined : fragment;
  });
}

function typesIn(schema: JsonSchema | undefined): readonly string[] | undefined {
  return schema?.type === undefined ? undefined : ([schema.type].flat() as string[]);
}

function common(first: readonly string[], second: readonly string[]): readonly string[] | undefined {
  const admits = (types: readonly string[], type: string): boolean =>
    types.includes(type) || (type === 'integer' && types.includes('number'));
  const types = [...new Set([...first, ...second])].filter((type) => admits(first, type) && admits(second, type));
  return types.length > 0 ? types : undefined;
}

/** JSON Schema has no keywords for a file's type or size. */
function fileMeaning(field: Field, parts: readonly Part[], isDoubtful: boolean): Meaning {
  const isExpressed = (step: Step | undefined): boolean =>
    step?.isNamed === true &&
    (step.definition.implicit ? !isDoubtful && !!step.rule.schema : typeof step.rule.schema === 'object');
  const labels = parts.filter((_, index) => !isExpressed(checkingSteps(field)[index])).map(({ label }) => label);
  return { types: ['string'], constraints: FILE, description: describe(['An uploaded file.'], labels) };
}

function describe(sentences: readonly string[], unexpressed: readonly string[]): string {
  const rest = unexpressed.length > 0 ? [`Also checked: ${[...new Set(unexpressed)].join(', ')}.`] : [];
  return [...new Set(sentences), ...rest].join(' ');
}
