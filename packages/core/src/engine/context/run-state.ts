import type { Placeholders } from '../../rules/definition.js';
import type { FieldRules, Rules } from '../../rules/rule-set.js';
import type { Settings } from '../../rules/settings.js';
import type { DataMap, Key } from '../../values/containers.js';
import { Draft } from '../../values/draft.js';
import { fillWildcards, type Path, type Pattern, WILDCARD } from '../../values/path.js';
import type { PathMap } from '../../values/path-map.js';
import type { Plan } from '../cache/cached-plan.js';
import type { Field } from '../plan/field.js';
import type { Step } from '../plan/step.js';
import type { TreeNode } from '../plan/tree.js';
import type { RunOptions } from './options.js';

/** A field, held to the items under some of its wildcards. A list of these is what the interpreter runs. */
export interface BoundField {
  readonly field: Field;
  /** The keys that its first wildcards stand for. */
  readonly keys: readonly Key[];
  /** Whether it stands on the same place as the one before it, so that a failure there counts here too. */
  readonly continues?: boolean;
  /** The index of the first step to run. The fast path has found that those before it pass. */
  readonly firstStep?: number;
  /** Whether the fast path has found it excluded, and built the output without it. */
  readonly isLeftOut?: boolean;
}

/** Some fields as a tree, whose nodes hold indexes into `fields`. */
export interface FieldTree {
  readonly tree: TreeNode;
  readonly fields: readonly Field[];
}

/** The fields that the data gave to its places, where the plan alone could not. */
export interface Expansion extends FieldTree {
  /** The first of the fields that were put on a place. */
  fieldAt(path: Pattern): Field | undefined;
}

/** The plan that one `Rule.forEach` gave to one item. */
export interface ItemPlan {
  readonly step: Step;
  readonly keys: readonly Key[];
  readonly plan: Plan;
}

/** What goes into the output in place of a value. What another library's schema `parsed` goes in as it is. */
export interface Substitute {
  readonly path: Path;
  readonly value: unknown;
  readonly isParsed: boolean;
}

/** Runs other rules on the value at a path. It stands in `run/`, above this folder. */
export type SubValidate = (
  state: RunState,
  path: Path,
  value: unknown,
  rules: FieldRules | Rules,
) => boolean | Promise<boolean>;

/** All that the stages of one run share. */
export interface RunState {
  readonly options: RunOptions;
  readonly settings: Settings;
  readonly plan: Plan;
  readonly subValidate: SubValidate;
  /** The input, less the fields that have been removed so far. It is prepared unless `needsPreparing`. */
  data: DataMap;
  /** Whether `data` is still as it was sent, although preparing would change it. */
  needsPreparing: boolean;
  /** The ruled part of the data. It means something only where nothing failed. */
  output: unknown;
  /** The same with its values cast, where the fast path built that in its place. */
  typedOutput: unknown;
  expansion: Expansion | undefined;
  /** The places whose value could not be prepared, with the message for each. */
  preparationErrors: PathMap<{ readonly key: string; readonly placeholders?: Placeholders }> | undefined;
  /** What preparing steps have asked to remember. */
  remembered: Map<unknown, unknown> | undefined;
  /** The places that the rules excluded. */
  excluded: Iterable<Path> | undefined;
  /** Those of them that are still in `data` after the last rule. Few requests call `finalData()`, which removes them. */
  unremoved: Iterable<Path> | undefined;
  /** The copy of the input that values are removed from. */
  draft: Draft<DataMap> | undefined;
  substitutes: Substitute[] | undefined;
  /** What each `Rule.forEach` has answered, so that it is asked only once for an item. */
  itemPlans: ItemPlan[] | undefined;
  /** What rules have worked out so far, by the function that did it. */
  memory: Map<unknown, unknown> | undefined;
  /** For the places that a preparing step filled from elsewhere: whether they now hold text from a form. */
  formText: PathMap<boolean> | undefined;
}

/** The state before any stage has run. */
export function createState(options: RunOptions, plan: Plan, subValidate: SubValidate): RunState {
  return {
    options,
    settings: options.engine.settings,
    plan,
    subValidate,
    data: options.data,
    needsPreparing: plan.prepares || options.readsFormValues,
    output: undefined,
    typedOutput: undefined,
    expansion: undefined,
    preparationErrors: undefined,
    remembered: undefined,
    excluded: undefined,
    unremoved: undefined,
    draft: undefined,
    substitutes: undefined,
    itemPlans: undefined,
    memory: undefined,
    formText: undefined,
  };
}

/** The fields that shape the output. */
export function fieldTreeOf({ expansion, plan }: RunState): FieldTree {
  return expansion ?? { tree: plan.cached.shape.tree, fields: plan.fields };
}

/** The field that rules a place. */
export function fieldAt({ expansion, plan, data }: RunState, path: Pattern): Field | undefined {
  return expansion?.fieldAt(path) ?? plan.fields[plan.cached.shape.tree.find(path, data)?.fields[0] as number];
}

/** Whether a place holds text from a form or a query, which may be reshaped. */
export function holdsFormText({ formText, options }: RunState, pattern: Pattern, keys: readonly Key[]): boolean {
  const path = formText && fillWildcards(pattern, keys);
  for (let depth = path?.length ?? 0; depth > 0; depth--) {
    const isText = formText?.get((path as Pattern).slice(0, depth));
    if (isText !== undefined) return isText;
  }
  return options.origin?.isFormText(String(pattern[0] === WILDCARD ? keys[0] : pattern[0])) ?? false;
}

/** Takes a value out of the data. */
export function removeValue(state: RunState, path: Path): void {
  state.draft ??= new Draft(state.data);
  state.draft.replace(path, undefined);
  state.data = state.draft.data;
}

/** The data, without the excluded values once all rules have run. */
export function finalData(state: RunState): DataMap {
  if (state.unremoved) for (const path of state.unremoved) removeValue(state, path);
  state.unremoved = undefined;
  return state.data;
}
