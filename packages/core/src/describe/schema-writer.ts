import { flatten } from '../engine/parse/flatten.js';
import type { RawRules } from '../engine/parse/raw-rules.js';
import type { RuleRegistry } from '../engine/parse/registry.js';
import { snapshotField } from '../engine/parse/take-snapshot.js';
import { Field } from '../engine/plan/field.js';
import { type FieldKey, readFieldKeys } from '../engine/plan/field-key.js';
import { treeFieldsOf } from '../engine/plan/plan-shape.js';
import { TreeNode } from '../engine/plan/tree.js';
import type { JsonSchema } from '../rules/definition.js';
import type { FieldRules, Rules } from '../rules/rule-set.js';
import { isIndex } from '../values/containers.js';
import { type Pattern, WILDCARD } from '../values/path.js';
import { alwaysRefuses, checkingSteps, type Meaning, meaningOf } from './field-meaning.js';
import { both, either, withSkipped } from './keywords.js';
import { outcomesOf } from './outcomes.js';
import type { SchemaStyle } from './style.js';

/** Rules for a later index than this would need a `prefixItems` too long to read. */
const MAX_TUPLE_LENGTH = 100;

/** Writes the JSON Schema of a set of rules. */
export class SchemaWriter {
  readonly #registry: RuleRegistry;
  readonly #style: SchemaStyle;
  readonly #given: readonly (readonly [name: string, rules: FieldRules])[];
  /** For each key, all the rules that could apply. */
  readonly #fields: readonly Field[];
  readonly #root: TreeNode;

  /** Throws for an unknown rule or a wrong parameter. */
  constructor(rules: Rules, registry: RuleRegistry, style: SchemaStyle) {
    this.#registry = registry;
    this.#style = style;
    this.#given = Object.entries(rules).flatMap(([name, given]) =>
      given === undefined ? [] : [[name, given] as const],
    );
    this.#fields = this.#given.map(([name, given]) => this.#fieldFor(name, given));
    this.#root = new TreeNode(this.#fields.flatMap((field, index) => treeFieldsOf(field, index)));
  }

  /** Whether any field takes a file. */
  get hasFiles(): boolean {
    return this.#fields.some((field) => field.is('file'));
  }

  /** The schema of the whole input. */
  write(): JsonSchema {
    const types = this.#root.wildcard ? ['array', 'object'] : ['object'];
    return withSkipped(types, this.#children(this.#root, types, 0, false), { null: false, blank: false });
  }

  /** A field is doubtful where it, or a parent, may be excluded or get rules that are not known yet. */
  #schema(node: TreeNode, depth: number, isParentDoubtful: boolean): JsonSchema {
    const needsContainer = !isParentDoubtful && this.#hasDemandedChild(node, depth);
    const schemas = this.#outcomes(node.fields).map((field) => {
      const isDoubtful = isParentDoubtful || hasDoubts(field);
      const meaning = meaningOf(field, shapesOf(node), isDoubtful, this.#style);
      const { types, constraints, description } = this.#style.side === 'output' ? asOutput(meaning, field) : meaning;
      const maySkip = (value: null | ''): boolean => !needsContainer && !alwaysRefuses(field, value);
      const schema = withSkipped(types, both(constraints, this.#children(node, types, depth, isDoubtful)), {
        null: isDoubtful || (skipsNull(field) && maySkip(null)),
        blank: !this.#style.isCleaned && !field.is('file') && maySkip(''),
      });
      return description ? { ...schema, description } : schema;
    });
    return either(schemas);
  }

  /** The keywords for a container's children. */
  #children(node: TreeNode, types: readonly string[] | undefined, depth: number, isDoubtful: boolean): JsonSchema {
    const rest = node.wildcard && this.#schema(node.wildcard, depth + 1, isDoubtful);
    const named = new Map([...node.named].map(([key, child]) => [key, this.#schema(child, depth + 1, isDoubtful)]));
    for (const [key, schema] of this.#companions(node, depth)) if (!named.has(key) && !rest) named.set(key, schema);
    const required = [...node.named]
      .filter(([, child]) => !isDoubtful && this.#isDemanded(child, depth))
      .map(([key]) => key);
    const canHold = (key: string): unknown => types?.includes('object') || (types?.includes('array') && isIndex(key));
    return {
      ...(!required.every(canHold) && { not: {} }),
      ...(types?.includes('object') && {
        ...(named.size > 0 && { properties: Object.fromEntries(named) }),
        ...(required.length > 0 && { required }),
        ...(rest && { additionalProperties: rest }),
      }),
      ...(types?.includes('array') && this.#items(named, required, rest)),
    };
  }

  /** Siblings that a rule reads although they have no rules, such as `password_confirmation`: a client must know them. */
  *#companions(node: TreeNode, depth: number): Generator<[key: string, schema: JsonSchema]> {
    for (const [key, child] of node.named) {
      const steps = child.fields.flatMap((index) => (this.#fields[index] as Field).namedSteps);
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

  /** Whether a node must be there once its ancestor at `depth` is. A wildcard below that stands only for what is sent. */
  #isDemanded(node: TreeNode, depth: number): boolean {
    if (this.#outcomes(node.fields).some(hasDoubts)) return false;
    const own = node.fields.filter((index) => !this.#patternOf(index).slice(depth).includes(WILDCARD));
    const isRequired = this.#outcomes(own).every((field) => !field.sometimes && alwaysRefuses(field, undefined));
    return isRequired || this.#hasDemandedChild(node, depth);
  }

  #hasDemandedChild(node: TreeNode, depth: number): boolean {
    return [...node.named.values()].some((child) => this.#isDemanded(child, depth));
  }

  /** Each way in which the rules on one place may turn out. Where keys overlap, their rules are joined. */
  #outcomes(indexes: readonly number[]): Field[] {
    const given = indexes.map((index) => this.#given[index] as readonly [string, FieldRules]);
    return outcomesOf(...given.map(([, rules]) => rules)).map((rules) => this.#fieldFor(given[0]?.[0] ?? '', rules));
  }

  #fieldFor(name: string, rules: FieldRules): Field {
    const flat = flatten(snapshotField(name, rules, undefined), undefined);
    return Field.build(readFieldKeys(flat)[0] as FieldKey, flat.rules[0] as RawRules, this.#registry);
  }

  #patternOf(index: number): Pattern {
    return (this.#fields[index] as Field).pattern;
  }
}

function hasDoubts(field: Field): boolean {
  return field.isPerItem || field.namedSteps.some(({ definition }) => definition.excludes);
}

/** A parent without rules for its type takes `null` as well. */
function skipsNull(field: Field): boolean {
  return field.nullable || checkingSteps(field).every((step) => step.isNamed && step.definition.implicit);
}

/** The containers that can hold a node's children. */
function shapesOf(node: TreeNode): readonly string[] | undefined {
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
