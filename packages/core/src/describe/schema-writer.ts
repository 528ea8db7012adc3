import type { Entry } from '../engine/field.js';
import type { Planner } from '../engine/planner.js';
import { type Branch, buildTree } from '../engine/tree.js';
import type { JsonSchema } from '../rules/definition.js';
import type { FieldRules, Rules } from '../rules/rule-set.js';
import { isIndex } from '../values/containers.js';
import { type Pattern, WILDCARD } from '../values/path.js';
import { alwaysRefuses, type Meaning, meaningOf } from './field-meaning.js';
import { both, either, withSkipped } from './keywords.js';
import { outcomesOf } from './outcomes.js';
import type { SchemaStyle } from './style.js';

/** Rules for a later index than this would need a `prefixItems` too long to read. */
const MAX_TUPLE_LENGTH = 100;

/** Writes the JSON Schema of a set of rules. */
export class SchemaWriter {
  readonly #planner: Planner;
  readonly #style: SchemaStyle;
  readonly #given: readonly (readonly [name: string, rules: FieldRules])[];
  /** For each key, all the rules that could apply. */
  readonly #entries: readonly Entry[];
  readonly #root: Branch;

  /** Throws for an unknown rule or a wrong parameter. */
  constructor(rules: Rules, planner: Planner, style: SchemaStyle) {
    this.#planner = planner;
    this.#style = style;
    this.#given = Object.entries(rules).flatMap(([name, given]) =>
      given === undefined ? [] : [[name, given] as const],
    );
    this.#entries = this.#given.map(([name, given]) => planner.entry(name, given, undefined));
    this.#root = buildTree(this.#entries);
  }

  /** Whether any field takes a file. */
  get hasFiles(): boolean {
    return this.#entries.some(({ field }) => field.outline.is('file'));
  }

  /** The schema of the whole input. */
  write(): JsonSchema {
    const types = this.#root.wildcard ? ['array', 'object'] : ['object'];
    return withSkipped(types, this.#children(this.#root, types, 0, false), { null: false, blank: false });
  }

  /** A field is doubtful where it, or a parent, may be excluded or get rules that are not known yet. */
  #schema(branch: Branch, depth: number, isParentDoubtful: boolean): JsonSchema {
    const needsContainer = !isParentDoubtful && this.#hasDemandedChild(branch, depth);
    const schemas = this.#outcomes(branch.entries).map((entry) => {
      const { field } = entry;
      const isDoubtful = isParentDoubtful || hasDoubts(entry);
      const meaning = meaningOf(entry, shapesOf(branch), isDoubtful, this.#style);
      const { types, constraints, description } = this.#style.side === 'output' ? asOutput(meaning, entry) : meaning;
      const maySkip = (value: null | ''): boolean => !needsContainer && !alwaysRefuses(field, value);
      const schema = withSkipped(types, both(constraints, this.#children(branch, types, depth, isDoubtful)), {
        null: isDoubtful || (skipsNull(entry) && maySkip(null)),
        blank: !this.#style.isCleaned && !field.outline.is('file') && maySkip(''),
      });
      return description ? { ...schema, description } : schema;
    });
    return either(schemas);
  }

  /** The keywords for a container's children. */
  #children(branch: Branch, types: readonly string[] | undefined, depth: number, isDoubtful: boolean): JsonSchema {
    const rest = branch.wildcard && this.#schema(branch.wildcard, depth + 1, isDoubtful);
    const named = new Map([...branch.named].map(([key, child]) => [key, this.#schema(child, depth + 1, isDoubtful)]));
    for (const [key, schema] of this.#companions(branch, depth)) if (!named.has(key) && !rest) named.set(key, schema);
    const required = [...branch.named]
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
  *#companions(branch: Branch, depth: number): Generator<[key: string, schema: JsonSchema]> {
    for (const [key, child] of branch.named) {
      const steps = child.entries.flatMap((index) => (this.#entries[index] as Entry).field.namedSteps);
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

  /** Whether a branch must be there once its ancestor at `depth` is. A wildcard below that stands only for what is sent. */
  #isDemanded(branch: Branch, depth: number): boolean {
    if (this.#outcomes(branch.entries).some(hasDoubts)) return false;
    const own = branch.entries.filter((index) => !this.#patternOf(index).slice(depth).includes(WILDCARD));
    const isRequired = this.#outcomes(own).every(({ field }) => !field.sometimes && alwaysRefuses(field, undefined));
    return isRequired || this.#hasDemandedChild(branch, depth);
  }

  #hasDemandedChild(branch: Branch, depth: number): boolean {
    return [...branch.named.values()].some((child) => this.#isDemanded(child, depth));
  }

  /** Each way in which the rules on one place may turn out. Where keys overlap, their rules are joined. */
  #outcomes(indexes: readonly number[]): Entry[] {
    const given = indexes.map((index) => this.#given[index] as readonly [string, FieldRules]);
    return outcomesOf(...given.map(([, rules]) => rules)).map((rules) =>
      this.#planner.entry(given[0]?.[0] ?? '', rules, undefined),
    );
  }

  #patternOf(index: number): Pattern {
    return (this.#entries[index] as Entry).field.pattern;
  }
}

function hasDoubts({ field }: Entry): boolean {
  return field.isPerItem || field.namedSteps.some(({ definition }) => definition.excludes);
}

/** A parent without rules for its type takes `null` as well. */
function skipsNull({ field }: Entry): boolean {
  return field.nullable || field.steps.every((step) => typeof step !== 'number' && step.definition.implicit);
}

/** The containers that can hold a branch's children. */
function shapesOf(branch: Branch): readonly string[] | undefined {
  if (branch.isLeaf) return undefined;
  return [...branch.named.keys()].every(isIndex) ? ['array', 'object'] : ['object'];
}

/** `typed()` writes a number in a text field as text, and JSON writes a `Date` in a form of its own. */
function asOutput(meaning: Meaning, { field }: Entry): Meaning {
  const keepsText = field.namedSteps.some(({ rule }) => rule.keepsText);
  const casts = field.namedSteps.some(({ rule }) => rule.cast);
  const isText = meaning.types?.join() === 'string';
  return (keepsText ? !isText : casts && isText && !meaning.constraints.enum)
    ? { ...meaning, types: ['string'], constraints: {} }
    : meaning;
}
