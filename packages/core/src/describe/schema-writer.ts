import type { ComposedRule } from '../rules/builders/composed.js';
import { fixRules } from '../rules/builders/fix.js';
import type { BuiltRule, JsonSchema } from '../rules/definition.js';
import type { Source } from '../rules/input-origin.js';
import type { RuleBuilder, Rules } from '../rules/rule-set.js';
import { defaultFactory, type ValidatorFactory } from '../validator/factory.js';
import { isIndex } from '../values/containers.js';
import { type Pattern, WILDCARD } from '../values/path.js';
import { tagText } from '../values/text.js';
import { meaningOf } from './field-meaning.js';
import { ofAny } from './form-fields.js';
import { both, either, itemKeywords, ofTypes, oneVariant, typesIn, withoutOuterType, withSkipped } from './keywords.js';
import { NamedSchemas, notesOf } from './named-schemas.js';
import { defaultOf, defaultReplaces, orText, sourceStepOf, type TextForm, textFormOf } from './preparation.js';
import { alwaysRefuses, fillsChild, fillsEmptyMap, hasDemandedChild, hasDoubts, isDemanded } from './presence.js';
import { type Check, type Field, type Layout, type Reference, RuleNode } from './rule-tree.js';
import type { SchemaStyle } from './style.js';

/** A field that OpenAPI shows apart from the others, because it has a source or is written as one text. */
export interface SeparateField {
  readonly part: Source;
  /** Its name there, which may be dotted in a body or a query. */
  readonly path: Pattern;
  readonly required: boolean;
  /** Its schema once any text is read. */
  readonly schema: JsonSchema;
  readonly textForm?: TextForm;
}

/** What a place inherits from those above it. */
interface Context {
  /** The way to it. A node does not know this, since all uses of a `Rule.lazy()` share their nodes. */
  readonly path: Pattern;
  /** Collects the fields that are shown apart. */
  readonly apart: SeparateField[];
  /** A parent is shown apart. */
  readonly isMoved?: boolean;
  /** A parent may be excluded, or get rules that are not known yet. */
  readonly isDoubtful?: boolean;
  /** Its rules may not run at all: it is in a composed rule or under a wildcard. */
  readonly isOptional?: boolean;
  /** Blank text does not become `null` before the rules see it. */
  readonly keepsBlank?: boolean;
  /** It is in a named schema. */
  readonly isNamed?: boolean;
  /** The references that have been searched for separate fields, from the outermost one above it. */
  readonly searched?: Set<Reference['source']>;
}

/** A tag's value in the variant that is being written, and the field that has its default and its source. */
type Tag = { readonly value: string; readonly shared: Field };

type Types = readonly string[] | undefined;

/** The keywords with which alternatives, or another library's schema, describe an object's keys. */
const DESCRIBING_KEYS = ['properties', 'additionalProperties', 'anyOf', 'oneOf', '$ref'];

/** Writes the JSON Schema of some rules. It throws for an unknown rule or a wrong parameter. */
export class SchemaWriter {
  readonly schema: JsonSchema;
  /** The fields that `schema` leaves out, where the style is that of an OpenAPI request. */
  readonly separateFields: readonly SeparateField[];
  /** The rules of every place that it has read. */
  readonly fields: Field[] = [];
  readonly #factory: ValidatorFactory;
  readonly #style: SchemaStyle;
  readonly #named: NamedSchemas;

  /** By default it describes the input of a `Validator`, in the latest draft. */
  constructor(rules: Rules | RuleBuilder, factory = defaultFactory, style?: Partial<SchemaStyle>) {
    if (typeof rules !== 'object' || rules === null) {
      throw new TypeError(
        "A schema is made from rules, such as { title: 'required' }. For a request class, use toOpenApiOperation().",
      );
    }
    this.#factory = factory;
    this.#style = { target: 'draft-2020-12', side: 'input', isCleaned: false, ...style };
    const write = (named: ComposedRule) =>
      this.#schema(RuleNode.of(named, factory, true), { path: [], apart: [], isNamed: true });
    this.#named = new NamedSchemas(this.#style, write);
    const root = RuleNode.of(fixRules(rules), factory);
    const apart: SeparateField[] = [];
    const whole = this.#schema(this.#style.request?.isForm ? root.writtenOut() : root, { path: [], apart });
    this.schema = this.#named.standalone(whole);
    this.separateFields = apart.map((field) => ({ ...field, schema: this.#named.standalone(field.schema) }));
  }

  /** Whether any of the rules takes a file. */
  get hasFiles(): boolean {
    return this.fields.some((field) => field.is('file'));
  }

  #schema(node: RuleNode, context: Context, withText = true): JsonSchema {
    return either(writeEach(node.ownOutcomes(), context, (outcome, own) => this.#outcome(outcome, own, withText)));
  }

  #outcome(node: RuleNode, outer: Context, withText: boolean): JsonSchema {
    const { field } = node;
    this.fields.push(field);
    const isInput = this.#style.side === 'input';
    if (!isInput && node.isTransformed) return { description: 'The result of a function.' };
    const isDoubtful = outer.isDoubtful || hasDoubts(node);
    const keepsBlank = outer.keepsBlank || field.verbatim || !this.#style.isCleaned;
    const references = node.references();
    const { types, checked } = this.#checked(node, { ...outer, isDoubtful, keepsBlank }, references);

    const needsContainer = !outer.isDoubtful && hasDemandedChild(node, field.nullable ? 'unfilled' : this.#style.side);
    const isSkipped = skipsNull(node) && !needsContainer && !alwaysRefuses(field, null);
    const isMade = isInput && !field.nullable && !needsContainer && fillsChild(node.layout('unguarded'));
    const takesBlank = isInput && keepsBlank && !field.is('file') && (types?.includes('string') ?? true);
    const skips = {
      null: isDoubtful || isSkipped || isMade || (isInput && defaultReplaces(field, null)),
      blank: takesBlank && ((isSkipped && field.nullable) || defaultReplaces(field, '')),
    };
    const finish = (schema: JsonSchema): JsonSchema => {
      const skipping = withSkipped(schema, field.pattern.length > 0 || field.nullable ? skips : {});
      const filled = isInput ? { ...skipping, ...defaultOf(field, this.#factory) } : skipping;
      const whole = orText(filled, isInput && withText ? textFormOf(field) : undefined);
      return this.#style.isOpenApi ? withoutOuterType(whole) : whole;
    };
    // A named schema may be all of this, or only what is left without `null`, a default and text.
    const metas = isDoubtful || references.length > 0 || node.isComponent ? [] : node.metas();
    return this.#named.referTo(metas, finish(checked)) ?? finish(this.#named.referTo(metas, checked) ?? checked);
  }

  /** What a node's rules and children ask of a value that is there. */
  #checked(node: RuleNode, context: Context, references: readonly Reference[]): { types: Types; checked: JsonSchema } {
    const { isDoubtful } = context;
    const schemaOf = ({ step, kind, isOwn, alternatives, custom }: Check): BuiltRule['schema'] => {
      if (!kind || !isOwn) return step.rule.schema;
      if (!alternatives) return this.#named.foreign(custom);
      const anyOf = writeEach(alternatives, context, (alternative, own) => this.#schema(alternative, own));
      const types = typesIn({ anyOf })?.filter((type) => type !== 'null' || !alwaysRefuses(node.field, null));
      return { ...ofTypes(types), anyOf };
    };
    const { types, constraints: counted, description } = meaningOf(node, this.#style, isDoubtful === true, schemaOf);
    const layout = node.layout();
    // The rules count other keys than the schema would where a default adds one, or the output drops some.
    const { minProperties: _minProperties, ...uncounted } = counted;
    const constraints = (this.#style.side === 'input' ? fillsEmptyMap(node) : layout || counted.anyOf)
      ? uncounted
      : counted;
    const notes = notesOf(node.metas(), description);
    if (references.length > 0) {
      this.#search(node, references, context);
      const refs = isDoubtful ? [ofTypes(types)] : references.map((each) => this.#named.refTo(each));
      return { types, checked: { ...refs.reduce(both, constraints), ...notes } };
    }

    const isField = node.field.pattern.length > 0;
    const mayBeSkipped = isField && node.isGuarded && !(isDemanded(node, 'input') && alwaysRefuses(node.field, null));
    const isOptional = context.isOptional || mayBeSkipped;
    const children = layout ? this.#layout(node, layout, types, { ...context, isOptional }) : {};
    // Client generators read an object of which nothing is said as one without keys.
    const isDescribed = Object.keys(children).length > 0 || DESCRIBING_KEYS.some((keyword) => keyword in constraints);
    const isMap = (isField || node.field.is('array')) && types?.includes('object');
    const isFree = this.#style.isOpenApi && isMap && !isDescribed && !layout?.named.size;
    const all = both(constraints, isFree ? { additionalProperties: true } : children);
    return { types, checked: { ...ofTypes(types), ...all, ...notes } };
  }

  /** Named schemas leave out the separate fields, so each use of one finds them under its own path. */
  #search(node: RuleNode, references: readonly Reference[], context: Context): void {
    const { searched = new Set(), isNamed } = context;
    if (!this.#style.request || isNamed || references.every(({ source }) => searched.has(source))) return;
    for (const { source } of references) searched.add(source);
    this.#schema(node.writtenOut(), { ...context, searched });
  }

  /** The keywords for a container's children, or for its variants. */
  #layout(parent: RuleNode, layout: Layout, types: Types, context: Context, tags = new Map<string, Tag>()): JsonSchema {
    if (!layout.union) return this.#children(layout, types, context, tags);
    const { tag, variants } = layout.union;
    const shared = (layout.named.get(tag) as RuleNode).field;
    const schemas = writeEach(variants, context, ([value, variant], own) => {
      const chosen = new Map(tags).set(tag, { value, shared });
      const children = this.#layout(parent, variant, ['object'], own, chosen);
      const metas = context.isDoubtful ? [] : parent.metas(tag, value);
      const schema = { type: 'object', ...children, ...notesOf(metas, '') };
      return this.#named.referTo(metas, schema, [...chosen.keys()]) ?? schema;
    });
    return oneVariant(tag, schemas, this.#style.isOpenApi === true);
  }

  #children(layout: Layout, types: Types, context: Context, tags: ReadonlyMap<string, Tag>): JsonSchema {
    const { wildcard, unknown } = layout;
    const at = (key: Pattern[number]): Context => ({ ...context, path: [...context.path, key] });
    const rest = wildcard && this.#schema(wildcard, { ...at(WILDCARD), isOptional: true });
    const named = new Map<string, JsonSchema>();
    const required: string[] = [];
    for (const [key, child] of layout.named) {
      const isRequired = !context.isDoubtful && isDemanded(child, this.#style.side);
      if (this.#setApart(child, isRequired, at(key), tags.get(key))) continue;
      const schema = this.#schema(child, at(key));
      // A place that only led to fields which are shown apart has nothing left to show.
      if (this.#style.request && !child.field.isRuled && !child.layout()?.wildcard && !schema.properties) continue;
      const tag = this.#tag(schema, tags.get(key), context);
      named.set(key, tag?.schema ?? schema);
      if (tag?.isRequired ?? isRequired) required.push(key);
    }
    for (const [key, schema] of rest ? [] : companionsIn(layout)) if (!named.has(key)) named.set(key, schema);
    const canHold = (key: string): unknown => types?.includes('object') || (types?.includes('array') && isIndex(key));
    const others = rest ?? (unknown === 'keep' || (unknown === 'refuse' && !context.isDoubtful ? false : undefined));
    return {
      ...(!required.every(canHold) && { not: {} }),
      ...(types?.includes('object') && {
        ...(named.size > 0 && { properties: Object.fromEntries(named) }),
        ...(required.length > 0 && { required }),
        ...(others !== undefined && { additionalProperties: others }),
        ...(wildcard?.key && !context.isDoubtful && { propertyNames: this.#key(wildcard.key, context) }),
      }),
      ...(types?.includes('array') && itemKeywords(named, required, rest, this.#style.target)),
    };
  }

  /** A tag in one variant. It may be left out only where its default chooses that variant. */
  #tag(schema: JsonSchema, tag: Tag | undefined, { keepsBlank }: Context) {
    const choices: unknown[] | undefined = Object(schema.anyOf ?? [schema])[0].enum;
    if (!tag || !choices) return undefined;
    const own = choices.filter((choice) => tagText(choice) === tag.value);
    const filled = defaultOf(tag.shared, this.#factory);
    const isChosen = filled.default === undefined || tagText(filled.default) === tag.value;
    const isDefault = this.#style.side === 'input' && defaultReplaces(tag.shared, null) && isChosen;
    const narrowed = { ...ofTypes(own.map((choice) => typeof choice)), enum: own };
    if (!isDefault) return { schema: narrowed, isRequired: true };
    return { schema: { ...withSkipped(narrowed, { null: true, blank: keepsBlank }), ...filled }, isRequired: false };
  }

  /** The rules of a record's keys. A key is always text, so rules for another type can only be named. */
  #key(key: RuleNode, context: Context): JsonSchema {
    const schema = this.#schema(key, { ...context, keepsBlank: true });
    const isText = typesIn(schema)?.includes('string') ?? true;
    return isText ? schema : { description: `Text for a value that fits ${JSON.stringify(schema)}.` };
  }

  /** Collects a field if OpenAPI shows it apart, and tells whether it does. */
  #setApart(node: RuleNode, isRequired: boolean, context: Context, tag?: Tag): boolean {
    const { request } = this.#style;
    if (!request) return false;
    const fields = tag ? [tag.shared] : node.outcomes().map(({ field }) => field);
    const textForm = fields.map(textFormOf).find(Boolean);
    const isOneText = textForm !== undefined && request.isForm && context.path.length === 1 && !context.isNamed;
    const source = fields.map(sourceStepOf).find(Boolean)?.rule.source;
    const { part = request.part, name } = source ?? {};
    const isElsewhere = source && (name !== undefined || part !== request.part || context.isMoved);
    if (!isElsewhere && !isOneText) return false;

    const isNested = part === 'body' || part === 'query';
    const path = name === undefined ? context.path.slice(isNested ? 0 : -1) : isNested ? name.split('.') : [name];
    const schema = this.#schema(node, { ...context, isMoved: true }, false);
    context.apart.push({ part, path, required: isRequired && !context.isOptional, schema, textForm });
    return true;
  }
}

/** The schemas of some branches of which one applies. Their separate fields are collected as those of any branch. */
function writeEach<Branch>(
  branches: readonly Branch[],
  context: Context,
  write: (branch: Branch, context: Context) => JsonSchema,
): JsonSchema[] {
  const found = branches.map((): SeparateField[] => []);
  const schemas = found.map((apart, index) => write(branches[index] as Branch, { ...context, apart }));
  context.apart.push(...ofAny(found, ({ part, path }) => JSON.stringify([part, path])));
  return schemas;
}

/** Siblings that a rule reads although they have no rules, such as `password_confirmation`: a client must know them. */
function* companionsIn({ named }: Layout): Generator<[key: string, schema: JsonSchema]> {
  for (const [key, child] of named) {
    for (const { name, rule } of child.outcomes().flatMap(({ field }) => field.steps)) {
      const other = rule.expects?.length === child.field.pattern.length ? rule.expects.at(-1) : undefined;
      if (typeof other !== 'string' || named.has(other)) continue;
      yield [other, { description: `For the rule \`${name}\` of \`${key}\`.` }];
    }
  }
}

/** A parent without rules for its type takes `null` as well. */
function skipsNull(node: RuleNode): boolean {
  return node.field.nullable || node.checks().every(({ step, kind }) => (kind ? kind === 'refine' : step.implicit));
}
