import type { Key } from '../../values/containers.js';
import { NameMatcher } from '../../values/name-matcher.js';
import { fillWildcards, type Path, type Pattern, readPath, WILDCARD } from '../../values/path.js';
import { PathMap } from '../../values/path-map.js';
import { isThenable } from '../../values/thenable.js';
import type { Plan } from '../cache/cached-plan.js';
import type { FieldContext } from '../context/field-context.js';
import type { Addition } from '../context/options.js';
import type { BoundField, RunState } from '../context/run-state.js';
import { Walk } from '../context/walk.js';
import type { ExceededLimit } from '../output/output-builder.js';
import type { Field } from '../plan/field.js';
import { mayOverlap, treeFieldsOf } from '../plan/plan-shape.js';
import type { Step } from '../plan/step.js';
import { type TreeField, TreeNode } from '../plan/tree.js';
import { askForItemPlan, isForEach, knownItemPlans, planOfAdded, replacesField } from './item-plans.js';

/** A field on one place. It is `isAdded` where `Rule.forEach` or `sometimes()` put it there. */
interface PlacedField extends BoundField {
  readonly isAdded: boolean;
}

/** What expanding gives. */
interface Expanded {
  readonly fields: readonly PlacedField[];
  readonly exceeded: ExceededLimit | undefined;
  /** Whether any field's places depend on what an added step makes of the data. */
  readonly addsNestedFields: boolean;
}

/** Whether the data decides which rules stand where: keys overlap, or rules are added or chosen for this run. */
export function needsExpanding({ plan, options }: RunState): boolean {
  const { hasOverlaps, hasForEach } = plan.cached.shape;
  return hasOverlaps || hasForEach || options.additions !== undefined || options.only !== undefined;
}

/** Gives each place in the data the fields that stand on it, and sets `state.expansion`. */
export function expand(state: RunState): Expanded {
  const { plan, options } = state;
  const additions = (options.additions ?? []).map((addition) => ({
    addition,
    fields: planOfAdded(state, addition.snapshot).fields,
  }));
  const all = [...plan.fields, ...additions.flatMap(({ fields }) => fields)];
  const hasNoOverlap = (field: Field, index: number): boolean =>
    !options.only && !field.isPerItem && !all.some((other, at) => at !== index && mayAddRulesTo(other, field));

  const expander = new Expander(state);
  for (const index of plan.cached.shape.order) {
    const field = plan.fields[index] as Field;
    if (field.key.wildcards > 0 && hasNoOverlap(field, index)) expander.addWhole(field);
    else expander.add({ field, keys: [] }, false);
  }
  for (const { addition, fields } of additions) expander.addWhere(fields, addition);
  const fields = expander.exceeded ? [] : expander.inOrder();
  state.expansion = {
    tree: treeOf(expander.shaping, fields, options.only ? [] : plan.fields),
    fields: fields.map(({ field }) => field),
    fieldAt: (path) => expander.fieldAt(path),
  };
  return { fields, exceeded: expander.exceeded, addsNestedFields: expander.addsNestedFields };
}

/** Expands a run that passed through the fast path, for work that must know the rules which `Rule.forEach` gave. */
export function expandItems(state: RunState): void {
  if (state.itemPlans && !state.expansion) expand(state);
}

/** Whether one field can put rules on a place of another. `Rule.forEach` can put them on any below its own. */
function mayAddRulesTo({ pattern, isPerItem }: Field, { pattern: target }: Field): boolean {
  return (
    (isPerItem ? pattern.length <= target.length : pattern.length === target.length) && mayOverlap(pattern, target)
  );
}

/**
 * The tree for the output. The placed fields put values into it. The others only shape it, as they would in a plan's
 * own tree: they keep a list without items a list, and a map without any of its fields from being copied whole.
 * A field of `everywhere` stands on all its places, so one wildcard node serves those that it has to itself.
 */
function treeOf(shaping: readonly TreeField[], placed: readonly PlacedField[], everywhere: readonly Field[]): TreeNode {
  const all = [...shaping];
  const isInTree = new Map(everywhere.filter(({ isPerItem }) => !isPerItem).map((field) => [field, false]));
  for (const [index, { field, keys: own, isAdded }] of placed.entries()) {
    const isWhole = !isAdded && isInTree.has(field);
    if (isWhole && isInTree.get(field)) continue;
    if (isWhole) isInTree.set(field, true);
    const keys = isWhole ? [] : own;
    const { pattern, guards, wildcards } = field.key;
    all.push({
      pattern: fillWildcards(pattern, keys),
      // The guards of a field that has been put on a place hold already.
      guards: keys.length < wildcards ? guards : [],
      index,
      keepsKeys: field.keepsKeys,
      isObject: field.isObject,
    });
  }
  return new TreeNode(all);
}

class Expander {
  exceeded: ExceededLimit | undefined = undefined;
  addsNestedFields = false;
  /** The fields that may have no place in the data, and still shape the output. */
  readonly shaping: TreeField[];
  readonly #state: RunState;
  /** The fields of each place, in the order in which the places were first reached. */
  readonly #groups: PlacedField[][] = [];
  readonly #groupsByPath = new PathMap<PlacedField[]>();
  readonly #itemPlan: ReturnType<typeof knownItemPlans>;
  readonly #ids = new Map<Field, number>();
  readonly #joined = new Map<string, readonly Field[]>();
  #fieldsLeft: number;

  constructor(state: RunState) {
    this.#state = state;
    this.shaping = state.plan.fields.flatMap((field) => treeFieldsOf(field, undefined, []));
    this.#itemPlan = knownItemPlans(state);
    this.#fieldsLeft = state.settings.limits.fields;
  }

  add({ field, keys }: BoundField, isAdded: boolean): void {
    const walk = new Walk(this.#state, field, keys);
    for (let context = this.#next(walk); context; context = this.#next(walk)) this.#place(context, isAdded);
  }

  /** Adds a field that shares no place with another, and so needs no entry for each of its own. */
  addWhole(field: Field): void {
    this.#groups.push([{ field, keys: [], isAdded: false }]);
  }

  /** Adds the rules of `sometimes()` where its condition holds. The first field is its own, and the rest are nested in that. */
  addWhere([field, ...nested]: readonly Field[], { name, condition }: Addition): void {
    const { data } = this.#state;
    const { pattern, parentPattern, wildcards } = (field as Field).key;
    let isShaped = false;
    this.addsNestedFields ||= wildcards > 0 || field?.prepares === true;
    const isItsOwnItem = pattern.at(-1) === WILDCARD || pattern.length === 1;
    const walk = new Walk(this.#state, field as Field, []);
    for (let context = this.#next(walk); context; context = this.#next(walk)) {
      const holds = condition(data, isItsOwnItem ? context.value : readPath(data, parentPattern, context.keys));
      if (isThenable(holds)) {
        throw new TypeError(
          `The condition of sometimes() on "${name}" returned a promise. Await the answer beforehand.`,
        );
      }
      if (!holds) continue;
      this.#place(context, true);
      if (!isShaped && wildcards > 0)
        this.shaping.push({ pattern: pattern.slice(0, pattern.lastIndexOf(WILDCARD) + 1), guards: [] });
      isShaped = true;
      this.#addBelow(nested, context.keys);
    }
  }

  /** The fields to run. Those that share a place follow each other. */
  inOrder(): PlacedField[] {
    const { only } = this.#state.options;
    const matcher = only && new NameMatcher(only);
    const isChosen = ([first]: readonly PlacedField[]): boolean =>
      !matcher || (first !== undefined && matcher.matches(fillWildcards(first.field.pattern, first.keys) as Path));
    const fields: PlacedField[] = [];
    for (const group of this.#groups) if (isChosen(group)) fields.push(...this.#join(group));
    return fields;
  }

  fieldAt(path: Pattern): Field | undefined {
    const group = this.#groupsByPath.get(path);
    return group && this.#join(group)[0]?.field;
  }

  /** The walk's next place, unless that is one too many. */
  #next(walk: Walk): FieldContext | undefined {
    const context = this.exceeded ? undefined : walk.next();
    if (!context || context.field.key.wildcards === 0 || --this.#fieldsLeft >= 0) return context;
    const { pattern } = context.field;
    this.exceeded = { limit: 'fields', path: pattern.slice(0, pattern.indexOf(WILDCARD)) as Path };
    return undefined;
  }

  #place({ field, keys, path, value }: FieldContext, isAdded: boolean): void {
    const planOf = (step: Step): Plan =>
      this.#itemPlan(step, keys) ?? askForItemPlan(this.#state, field, step, keys, value);
    const plans = field.isPerItem ? field.steps.filter(isForEach).map(planOf) : [];
    if (!(plans[0] && replacesField(plans[0], field))) {
      const placed = { field, keys, isAdded };
      const group = this.#groupsByPath.get(path);
      if (group) group.push(placed);
      else this.#groupsByPath.set(path, this.#groups[this.#groups.push([placed]) - 1] as PlacedField[]);
    }
    for (const plan of plans) this.#addBelow(plan.fields, keys);
  }

  /** Adds fields for the one item that has these keys. */
  #addBelow(fields: readonly Field[], keys: readonly Key[]): void {
    const isNested = fields.some(({ key }) => key.wildcards > keys.length || key.guards.length > 0);
    for (const field of fields) {
      // Fields that shape the output come first in it, so all must, for its keys to have the order of the rules.
      const shaping = isNested ? treeFieldsOf(field, undefined, []) : [];
      this.addsNestedFields ||= isNested || field.prepares;
      for (const each of shaping) this.shaping.push({ ...each, pattern: fillWildcards(each.pattern, keys) });
      this.add({ field, keys }, true);
    }
  }

  /** The fields of one place, built to know of each other. */
  #join(group: readonly PlacedField[]): readonly PlacedField[] {
    if (group.length === 1) return group;

    // Most rows have the same fields as an earlier one. Sharing their steps keeps their look-ups in one batch.
    const fields = group.map(({ field }) => field);
    for (const { original } of fields) if (!this.#ids.has(original)) this.#ids.set(original, this.#ids.size);
    const id = fields.map(({ original }) => this.#ids.get(original)).join();
    const joined = this.#joined.get(id) ?? fields.map((field, index) => field.beside(fields.toSpliced(index, 1)));
    this.#joined.set(id, joined);
    return group.map(({ field, keys, isAdded }, index) => ({
      field: joined[index]?.withRules(field.steps.map(({ raw }) => raw)) as Field,
      keys,
      isAdded,
      continues: index > 0,
    }));
  }
}
