import type { Field } from '../engine/plan/field.js';
import { TreeNode } from '../engine/plan/tree.js';
import type { JsonSchema } from '../rules/definition.js';
import type { Source } from '../rules/input-origin.js';
import type { Rules } from '../rules/rule-set.js';
import { ENVIRONMENT, type ValidatorFactory } from '../validator/factory.js';
import { isIndex } from '../values/containers.js';
import { WILDCARD } from '../values/path.js';
import { Definitions } from './definitions.js';
import { alwaysRefuses, checkingSteps, type Meaning, meaningOf } from './field-meaning.js';
import { both, either, oneVariant, withSkipped } from './keywords.js';
import { defaultOf, defaultReplaces, orText, sourceStepOf, type TextForm, textFormOf } from './preparation.js';
import { hasDoubts, type Layout, type Outcome, RuleTree } from './rule-tree.js';
import type { SchemaStyle } from './style.js';

/** Rules for a later index than this would need a `prefixItems` too long to read. */
const MAX_TUPLE_LENGTH = 100;

/** A field that OpenAPI shows apart from the others, because it has a source or is written as one text. */
export interface SeparateField {
  readonly part: Source;
  /** Its name there, which may be dotted in a body or a query. */
  readonly path: readonly string[];
  readonly required: boolean;
  /** Its schema once any text is read. */
  readonly schema: JsonSchema;
  readonly textForm: TextForm | undefined;
}

/** What a place inherits from those above it. */
interface Context {
  /** A parent may be excluded, or get rules that are not known yet. */
  readonly isDoubtful: boolean;
  /** Its rules run whatever the input: it is in no composed rule and under no wildcard. */
  readonly isCertain: boolean;
  /** It travels as text, in which there is no `null`. */
  readonly isForm: boolean;
}

/** Writes the JSON Schema of a set of rules. */
export class SchemaWriter {
  readonly #factory: ValidatorFactory;
  readonly #style: SchemaStyle;
  readonly #tree: RuleTree;
  readonly #definitions: Definitions;
  /** The fields that `write()` has left out, where the style is OpenAPI's. */
  readonly separateFields: SeparateField[] = [];

  constructor(rules: Rules, factory: ValidatorFactory, style: SchemaStyle) {
    this.#factory = factory;
    this.#style = style;
    this.#definitions = new Definitions(`#/${this.#definitionsKey}/`);
    this.#tree = new RuleTree(rules, factory[ENVIRONMENT].engine.plans.registry);
  }

  /** The schema of the whole input. It throws for an unknown rule or a wrong parameter. */
  write(): JsonSchema {
    const { root } = this.#tree;
    const types = root instanceof TreeNode && root.wildcard ? ['array', 'object'] : ['object'];
    const context = { isDoubtful: false, isCertain: true, isForm: this.#style.openApi?.isForm ?? false };
    return this.standalone(withSkipped(types, this.#layout(root, types, context), { null: false, blank: false }));
  }

  /** A part of what was written, with the definitions that it refers to. */
  standalone(schema: JsonSchema): JsonSchema {
    const used = this.#definitions.usedBy(schema);
    return Object.keys(used).length > 0 ? { ...schema, [this.#definitionsKey]: used } : schema;
  }

  get #definitionsKey(): string {
    return this.#style.target === 'draft-07' ? 'definitions' : '$defs';
  }

  get #isOutput(): boolean {
    return this.#style.side === 'output';
  }

  #schema(node: TreeNode, context: Context, withText = true): JsonSchema {
    const schemas = this.#tree.outcomesAt(node).map((outcome) => {
      const schema = this.#outcome(node, outcome, context);
      if (this.#isOutput) return schema;
      const textForm = withText ? textFormOf(outcome.field) : undefined;
      return orText({ ...schema, ...defaultOf(outcome.field, this.#factory) }, textForm);
    });
    return either(schemas);
  }

  #outcome(node: TreeNode, outcome: Outcome, outer: Context): JsonSchema {
    const { field } = outcome;
    const layout = this.#tree.layoutOf(node, outcome);
    const isDoubtful = outer.isDoubtful || hasDoubts(field);
    const meaning = meaningOf(field, shapesOf(layout), isDoubtful, this.#style, this.#definitions);
    const { types, constraints, description } = this.#isOutput ? asOutput(meaning, field) : meaning;
    const { minProperties: _minProperties, ...uncounted } = constraints;
    const needsContainer =
      !outer.isDoubtful &&
      this.#tree.hasDemandedChild(node, node.pattern.length, field.nullable ? 'unfilled' : this.#style.side);
    const maySkip = (value: null | ''): boolean => !needsContainer && !alwaysRefuses(field, value);
    const isFilledIn = (value: null | ''): boolean => !this.#isOutput && !outer.isForm && defaultReplaces(field, value);
    const isMade = !this.#isOutput && !field.nullable && !needsContainer && this.#tree.isMadeByChild(node);
    const inner = { ...outer, isDoubtful, isCertain: outer.isCertain && layout === node };
    const schema = withSkipped(
      types,
      both(this.#countsKeys(layout) ? constraints : uncounted, this.#layout(layout, types, inner)),
      {
        null: isDoubtful || isMade || isFilledIn(null) || (skipsNull(field) && maySkip(null)),
        blank: !this.#style.isCleaned && !field.is('file') && (isFilledIn('') || maySkip('')),
        spaces: isFilledIn('') || !alwaysRefuses(field, ' '),
      },
    );
    return description ? { ...schema, description } : schema;
  }

  /** Whether the rules see as many keys as the schema does: a default adds one, and the output drops those without rules. */
  #countsKeys(layout: Layout): boolean {
    if (!(layout instanceof TreeNode)) return layout.variants.every((variant) => this.#countsKeys(variant));
    return this.#isOutput ? layout.isLeaf : !this.#tree.isMadeByChild(layout);
  }

  /** The keywords for a container's children, or for its variants. */
  #layout(layout: Layout, types: readonly string[] | undefined, context: Context): JsonSchema {
    if (layout instanceof TreeNode) return this.#children(layout, types, context);
    const inner = { ...context, isCertain: false };
    const variants = layout.variants.map((variant) => ({
      type: 'object',
      ...this.#layout(variant, ['object'], inner),
    }));
    return oneVariant(layout.tag, variants, this.#style.openApi !== undefined);
  }

  #children(node: TreeNode, types: readonly string[] | undefined, context: Context): JsonSchema {
    const rest = node.wildcard && this.#schema(node.wildcard, { ...context, isCertain: false });
    const named = new Map<string, JsonSchema>();
    const required: string[] = [];
    for (const [key, child] of node.named) {
      const isRequired = !context.isDoubtful && this.#tree.isDemanded(child, node.pattern.length, this.#style.side);
      if (this.#setApart(child, isRequired, context)) continue;
      const known = this.separateFields.length;
      const schema = this.#schema(child, context);
      // A place that only led to fields which are shown apart has nothing left to show.
      if (this.separateFields.length > known && !child.isRuled && !child.wildcard && !schema.properties) continue;
      named.set(key, schema);
      if (isRequired) required.push(key);
    }
    for (const [key, schema] of this.#companions(node)) if (!node.named.has(key) && !rest) named.set(key, schema);
    const canHold = (key: string): unknown => types?.includes('object') || (types?.includes('array') && isIndex(key));
    return {
      ...(!required.every(canHold) && { not: {} }),
      ...(types?.includes('object') && {
        ...(named.size > 0 && { properties: Object.fromEntries(named) }),
        ...(required.length > 0 && { required }),
        // Client generators read an object of which nothing is said as one without keys.
        ...(rest
          ? { additionalProperties: rest }
          : this.#style.openApi && node.isLeaf && node.pattern.length > 0 && { additionalProperties: true }),
      }),
      ...(types?.includes('array') && this.#items(named, required, rest)),
    };
  }

  /** Adds a field to `separateFields` if OpenAPI shows it apart, and tells whether it does. */
  #setApart(node: TreeNode, isRequired: boolean, context: Context): boolean {
    const { openApi } = this.#style;
    if (!openApi) return false;
    const fields = this.#tree.fieldsAt(node);
    const source = fields.map(sourceStepOf).find(Boolean)?.rule.source;
    const textForm = fields.map(textFormOf).find(Boolean);
    const isOneText = textForm !== undefined && context.isForm && node.pattern.length === 1;
    const { part, name } = source ?? { part: openApi.part, name: undefined };
    const isNested = part === 'body' || part === 'query';
    const ownPath = node.pattern.slice(isNested ? 0 : -1);
    const staysInPlace = part === openApi.part ? !isOneText : ownPath.includes(WILDCARD);
    if (name === undefined && staysInPlace) return false;

    const path = name === undefined ? ownPath.map(String) : isNested ? name.split('.') : [name];
    const isForm = part === openApi.part ? context.isForm : part !== 'body';
    const schema = this.#schema(node, { ...context, isForm }, false);
    this.separateFields.push({ part, path, required: isRequired && context.isCertain, schema, textForm });
    return true;
  }

  /** Siblings that a rule reads although they have no rules, such as `password_confirmation`: a client must know them. */
  *#companions(node: TreeNode): Generator<[key: string, schema: JsonSchema]> {
    const depth = node.pattern.length;
    for (const [key, child] of node.named) {
      const steps = this.#tree.fieldsAt(child).flatMap(({ namedSteps }) => namedSteps);
      for (const { definition, rule } of steps) {
        const name = rule.expects?.length === depth + 1 ? rule.expects[depth] : undefined;
        if (typeof name === 'string')
          yield [name, { description: `For the rule \`${definition.name}\` of \`${key}\`.` }];
      }
    }
  }

  #items(
    named: ReadonlyMap<string, JsonSchema>,
    required: readonly string[],
    rest: JsonSchema | undefined,
  ): JsonSchema {
    const lengthFor = (keys: Iterable<string>): number => Math.max(-1, ...[...keys].filter(isIndex).map(Number)) + 1;
    const length = Math.min(lengthFor(named.keys()), MAX_TUPLE_LENGTH);
    if (length === 0) return rest ? { items: rest } : {};
    const first = Array.from({ length }, (_, index) => named.get(String(index)) ?? rest ?? {});
    const [firstKeyword, restKeyword] =
      this.#style.target === 'draft-07' ? ['items', 'additionalItems'] : ['prefixItems', 'items'];
    return { [firstKeyword]: first, ...(rest && { [restKeyword]: rest }), minItems: lengthFor(required) };
  }
}

/** A parent without rules for its type takes `null` as well. */
function skipsNull(field: Field): boolean {
  return field.nullable || checkingSteps(field).every((step) => step.isNamed && step.definition.implicit);
}

/** The containers that can hold a node's children. */
function shapesOf(node: Layout): readonly string[] | undefined {
  if (!(node instanceof TreeNode)) return ['object'];
  if (node.isLeaf) return undefined;
  return [...node.named.keys()].every(isIndex) ? ['array', 'object'] : ['object'];
}

/** `typed()` writes a number in a text field as text, and JSON writes a `Date` in a form of its own. */
function asOutput(meaning: Meaning, field: Field): Meaning {
  const keepsText = field.namedSteps.some(({ rule }) => rule.keepsText);
  const casts = field.namedSteps.some(({ rule }) => rule.cast);
  const isText = meaning.types?.join() === 'string';
  return (keepsText ? !isText : casts && isText && !meaning.constraints.enum)
    ? { ...meaning, types: ['string'], constraints: {} }
    : meaning;
}
