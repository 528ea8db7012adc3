import type { Entry } from '../engine/plan/declarations.js';
import type { Children, Node } from '../engine/plan/node.js';
import type { Step } from '../engine/plan/step.js';
import type { Outcome } from '../engine/walk/outcomes.js';
import { Slots } from '../engine/walk/slots.js';
import { FixedRules, type LazyRules, type MetaPart } from '../rules/builders/composed.js';
import type { JsonSchema } from '../rules/definition.js';
import type { Source } from '../rules/input-origin.js';
import type { RuleBuilder, Rules } from '../rules/rule-set.js';
import { ENVIRONMENT, type ValidatorFactory } from '../validator/factory.js';
import { isIndex } from '../values/containers.js';
import { WILDCARD } from '../values/path.js';
import { tagText } from '../values/text.js';
import { alwaysRefuses, checkingSteps, meaningOf } from './field-meaning.js';
import { both, either, itemKeywords, ofTypes, oneVariant, typesIn, withoutOuterType, withSkipped } from './keywords.js';
import { type ForeignSchema, NamedSchemas, notesOf } from './named-schemas.js';
import { defaultOf, defaultReplaces, orText, sourceStepOf, type TextForm, textFormOf } from './preparation.js';
import { type Given, givenAt, hasDoubts, isInside, RuleTree } from './rule-tree.js';
import type { SchemaStyle } from './style.js';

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
  readonly slots: Slots;
  /** A parent may be excluded, or get rules that are not known yet. */
  readonly isDoubtful?: boolean;
  /** Its rules may not run at all: it is in a composed rule or under a wildcard. */
  readonly isOptional?: boolean;
  /** Blank text does not become `null` before the rules see it. */
  readonly keepsBlank?: boolean;
  /** The node of the named schema that is being written. */
  readonly component?: Node;
}

/** The variant that is being written: for each tag, its value and the node that has its default. */
type Tags = ReadonlyMap<string, { readonly value: string; readonly shared: Node }>;

/** Writes the JSON Schema of some rules. It throws for an unknown rule or a wrong parameter. */
export class SchemaWriter {
  readonly schema: JsonSchema;
  /** The fields that `schema` leaves out, where the style is that of an OpenAPI request. */
  readonly separateFields: SeparateField[] = [];
  /** Every node that it has read. */
  readonly nodes = new Set<Node>();
  readonly #factory: ValidatorFactory;
  readonly #style: SchemaStyle;
  readonly #tree: RuleTree;
  readonly #named: NamedSchemas;

  constructor(rules: Rules | RuleBuilder, factory: ValidatorFactory, style: SchemaStyle) {
    this.#factory = factory;
    this.#style = style;
    const { plans } = factory[ENVIRONMENT].engine;
    this.#tree = new RuleTree(plans);
    this.#named = new NamedSchemas(style, (named) => {
      // Some rules make sense only on a field, and not on the whole input.
      const bound = plans.find(new FixedRules(['value'], named.rules));
      const component = bound.plan.root.children?.named.get('value') as Node;
      return this.#schema(component, { slots: new Slots(bound), component });
    });
    const bound = plans.find(FixedRules.of(rules, ''));
    this.schema = this.#named.standalone(this.#schema(bound.plan.root, { slots: new Slots(bound) }));
  }

  #schema(node: Node, context: Context, withText = true): JsonSchema {
    const { slots } = context;
    // A condition inside a `Rule.lazy()` belongs to the schema that is referred to.
    const isInLazy = node.dynamic && isInside(node.dynamic, laziesOf(node, context));
    const outcomes = isInLazy ? [{ node, slots, isOpen: false }] : this.#tree.outcomesOf(node, slots);
    return either(outcomes.map((outcome) => this.#outcome(outcome, context, withText)));
  }

  #outcome(outcome: Outcome, outer: Context, withText: boolean): JsonSchema {
    const { node, slots } = outcome;
    this.nodes.add(node);
    const isInput = this.#style.side === 'input';
    if (!isInput && givenAt(outcome, 'transform').length > 0) return { description: 'The result of a function.' };
    const context = {
      ...outer,
      slots,
      isDoubtful: outer.isDoubtful || hasDoubts(outcome),
      keepsBlank: outer.keepsBlank || node.verbatim || !this.#style.isCleaned,
    };
    const lazies = laziesOf(node, context);
    const { types, checked } = this.#checked(outcome, context, lazies);

    const needsContainer =
      !outer.isDoubtful && this.#tree.hasDemandedChild(outcome, node.nullable ? 'unfilled' : this.#style.side);
    const isSkipped = skipsNull(node) && !needsContainer && !alwaysRefuses(node, null);
    const isMade =
      isInput && !node.nullable && !needsContainer && this.#tree.fillsChild(node.children?.unguarded, slots);
    const takesBlank = isInput && context.keepsBlank && !node.is('file') && (types?.includes('string') ?? true);
    const skips = {
      null: context.isDoubtful || isSkipped || isMade || (isInput && defaultReplaces(node, null)),
      blank: takesBlank && ((isSkipped && node.nullable) || defaultReplaces(node, '')),
    };
    const finish = (schema: JsonSchema): JsonSchema => {
      const skipping = withSkipped(schema, node.pattern.length > 0 || node.nullable ? skips : {});
      const filled = isInput ? { ...skipping, ...defaultOf(node, this.#factory) } : skipping;
      const whole = orText(filled, isInput && withText ? textFormOf(node) : undefined);
      return this.#style.isOpenApi ? withoutOuterType(whole) : whole;
    };
    // A named schema may be all of this, or only what is left without `null`, a default and text.
    const metas =
      context.isDoubtful || lazies.length > 0 || context.component === node.original ? [] : metasOf(node, slots);
    return this.#named.referTo(metas, finish(checked)) ?? finish(this.#named.referTo(metas, checked) ?? checked);
  }

  /** What a node's rules and children ask of a value that is there. What its `lazies` ask is behind references. */
  #checked({ node, slots, isOpen }: Outcome, context: Context, lazies: readonly Given<LazyRules>[]) {
    const isOwn = (entry: Entry): boolean => !isInside(entry, lazies);
    const inner = { ...context, isOptional: true };
    const schemaOf = (step: Step): JsonSchema | undefined => {
      const alternatives = node.alternatives?.[node.checks.indexOf(step)];
      if (!alternatives) return this.#named.foreign(slots.get<ForeignSchema>(step.part as NonNullable<Step['part']>));
      const anyOf = alternatives.map((alternative) => this.#schema(alternative, inner));
      const types = typesIn({ anyOf })?.filter((type) => type !== 'null' || !alwaysRefuses(node, null));
      return { ...ofTypes(types), anyOf };
    };
    const meaning = meaningOf(node, {
      ...this.#style,
      isDoubtful: context.isDoubtful === true,
      isOpen,
      isOwn,
      schemaOf,
    });
    const { types, description } = meaning;
    const { children } = node;
    // The rules count other keys than the schema would where a default adds one, or the output drops some.
    const { minProperties: _minProperties, ...uncounted } = meaning.constraints;
    const counts = this.#style.side === 'input' ? !this.#tree.fillsChild(children, slots) : !children;
    const constraints = counts ? meaning.constraints : uncounted;
    const notes = notesOf(metasOf(node, slots).filter(isOwn), description);
    if (lazies.length > 0) {
      const refs = context.isDoubtful
        ? [ofTypes(types)]
        : lazies.map((lazy) => this.#named.lazy(lazy, metasOf(node, slots)));
      return { types, checked: { ...refs.reduce(both, constraints), ...notes } };
    }

    const isGuarded = node.pattern.length > 0 && children?.unguarded !== children;
    const layout = children && this.#layout(node, children, types, isGuarded ? inner : context, new Map());
    // Client generators read an object of which nothing is said as one without keys.
    const isFree =
      this.#style.isOpenApi &&
      types?.includes('object') &&
      node.pattern.length > 0 &&
      !Object.keys(layout ?? {}).length;
    const all = both(constraints, isFree ? { additionalProperties: true } : (layout ?? {}));
    return { types, checked: { ...ofTypes(types), ...all, ...notes } };
  }

  /** The keywords for a container's children, or for its variants. */
  #layout(
    parent: Node,
    children: Children,
    types: readonly string[] | undefined,
    context: Context,
    tags: Tags,
  ): JsonSchema {
    if (!children.union) return this.#children(children, types, context, tags);
    const { tag, variants } = children.union;
    const shared = children.named.get(tag) as Node;
    const schemas = [...variants].map(([value, variant]) => {
      const chosen = new Map([...tags, [tag, { value, shared }]]);
      const schema = {
        type: 'object',
        ...this.#layout(parent, variant, ['object'], { ...context, isOptional: true }, chosen),
      };
      const metas = context.isDoubtful ? [] : metasOf(parent, context.slots, tag, value);
      const noted = { ...schema, ...notesOf(metas, '') };
      return this.#named.referTo(metas, noted, [...chosen.keys()]) ?? noted;
    });
    return oneVariant(tag, schemas, this.#style.isOpenApi === true);
  }

  #children(children: Children, types: readonly string[] | undefined, context: Context, tags: Tags): JsonSchema {
    const { wildcard, unknown } = children;
    const rest = wildcard && this.#schema(wildcard, { ...context, isOptional: true });
    const named = new Map<string, JsonSchema>();
    const required: string[] = [];
    for (const [key, child] of children.named) {
      const isRequired = !context.isDoubtful && this.#tree.isDemanded(child, context.slots, this.#style.side);
      if (this.#setApart(child, isRequired, context)) continue;
      const known = this.separateFields.length;
      const schema = this.#schema(child, context);
      // A place that only led to fields which are shown apart has nothing left to show.
      if (this.separateFields.length > known && !child.isRuled && !child.children?.wildcard && !schema.properties)
        continue;
      const tag = this.#tag(schema, tags.get(key), context);
      named.set(key, tag?.schema ?? schema);
      if (tag?.isRequired ?? isRequired) required.push(key);
    }
    for (const [key, schema] of this.#companions(children, context.slots))
      if (!named.has(key) && !children.named.has(key) && !rest) named.set(key, schema);
    const canHold = (key: string): unknown => types?.includes('object') || (types?.includes('array') && isIndex(key));
    const others = rest ?? (unknown === 'keep' || (unknown === 'refuse' && !context.isDoubtful ? false : undefined));
    return {
      ...(!required.every(canHold) && { not: {} }),
      ...(types?.includes('object') && {
        ...(named.size > 0 && { properties: Object.fromEntries(named) }),
        ...(required.length > 0 && { required }),
        ...(others !== undefined && { additionalProperties: others }),
        ...(wildcard && !context.isDoubtful && this.#keys(wildcard, context)),
      }),
      ...(types?.includes('array') && itemKeywords(named, required, rest, this.#style.target)),
    };
  }

  /** A tag in one variant. It may be left out only where its default chooses that variant. */
  #tag(schema: JsonSchema, tag: { value: string; shared: Node } | undefined, context: Context) {
    const choices: unknown[] | undefined = Object(schema.anyOf ?? [schema])[0].enum;
    if (!tag || !choices) return undefined;
    const own = choices.filter((choice) => tagText(choice) === tag.value);
    const filled = defaultOf(tag.shared, this.#factory);
    const isChosen = filled.default === undefined || tagText(filled.default) === tag.value;
    const isDefault = this.#style.side === 'input' && defaultReplaces(tag.shared, null) && isChosen;
    const narrowed = { ...ofTypes(own.map((choice) => typeof choice)), enum: own };
    if (!isDefault) return { schema: narrowed, isRequired: true };
    return {
      schema: { ...withSkipped(narrowed, { null: true, blank: context.keepsBlank }), ...filled },
      isRequired: false,
    };
  }

  /** The rules of a record's keys. A key is always text, so rules for another type can only be named. */
  #keys({ checks, alternatives }: Node, context: Context): JsonSchema {
    const [key] = alternatives?.[checks.findIndex(({ part }) => part?.kind === 'key')] ?? [];
    const schema = key && this.#schema(key, { ...context, keepsBlank: true });
    if (!schema) return {};
    const isText = typesIn(schema)?.includes('string') ?? true;
    return {
      propertyNames: isText ? schema : { description: `Text for a value that fits ${JSON.stringify(schema)}.` },
    };
  }

  /** Adds a field to `separateFields` if OpenAPI shows it apart, and tells whether it does. */
  #setApart(node: Node, isRequired: boolean, context: Context): boolean {
    const { request } = this.#style;
    if (!request || context.component) return false;
    const nodes = this.#tree.outcomesOf(node, context.slots).map((outcome) => outcome.node);
    const source = nodes.map(sourceStepOf).find(Boolean)?.rule.source;
    const textForm = nodes.map(textFormOf).find(Boolean);
    const isOneText = textForm !== undefined && request.isForm && node.pattern.length === 1;
    const { part, name } = source ?? { part: request.part, name: undefined };
    const isNested = part === 'body' || part === 'query';
    const ownPath = node.pattern.slice(isNested ? 0 : -1);
    const staysInPlace = part === request.part ? !isOneText : ownPath.includes(WILDCARD);
    if (name === undefined && staysInPlace) return false;

    const path = name === undefined ? ownPath.map(String) : isNested ? name.split('.') : [name];
    const schema = this.#named.standalone(this.#schema(node, context, false));
    this.separateFields.push({ part, path, required: isRequired && !context.isOptional, schema, textForm });
    return true;
  }

  /** Siblings that a rule reads although they have no rules, such as `password_confirmation`: a client must know them. */
  *#companions({ named }: Children, slots: Slots): Generator<[key: string, schema: JsonSchema]> {
    for (const [key, child] of named) {
      for (const { name, rule } of this.#tree.outcomesOf(child, slots).flatMap(({ node }) => node.steps)) {
        const other = rule.expects?.length === child.pattern.length ? rule.expects.at(-1) : undefined;
        if (typeof other === 'string') yield [other, { description: `For the rule \`${name}\` of \`${key}\`.` }];
      }
    }
  }
}

/** The `Rule.lazy()`s that a node only refers to. Dotted keys that reach into one have it written out. */
function laziesOf(node: Node, { slots, component }: Context): Given<LazyRules>[] {
  if (component === node.original || node.original.below.length > 0) return [];
  return givenAt<LazyRules>({ node, slots }, 'lazy').filter((lazy, _index, all) => !isInside(lazy, all));
}

/** A node's `.meta()`s: its own, or those of the variant that a tag's value chooses. */
function metasOf(node: Node, slots: Slots, tag?: string, value?: string): Given<MetaPart>[] {
  return givenAt<MetaPart>({ node, slots }, 'meta').filter(({ site }) => {
    const guard = site.guards.findLast((each) => each.depth === node.pattern.length && each.tag !== undefined);
    return guard?.tag === tag && guard?.value === value;
  });
}

/** A parent without rules for its type takes `null` as well. */
function skipsNull(node: Node): boolean {
  return node.nullable || checkingSteps(node).every(({ implicit, part }) => (part ? part.kind === 'refine' : implicit));
}
