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
export class RunState {
  readonly options: RunOptions;
  readonly settings: Settings;
  readonly plan: Plan;
  readonly subValidate: SubValidate;
  /** The input, less the fields that have been removed so far. It is prepared unless `needsPreparing`. */
  data: DataMap;
  /** Whether `data` is still as it was sent, although preparing would change it. */
  needsPreparing: boolean;
  /** The ruled part of the data. It means something only where nothing failed. */
  output: unknown = undefined;
  /** The same with its values cast, where the fast path built that in its place. */
  typedOutput: unknown = undefined;
  expansion: Expansion | undefined = undefined;
  /** The places whose value could not be prepared, with the message for each. */
  preparationErrors: PathMap<{ readonly key: string; readonly placeholders?: Placeholders }> | undefined = undefined;
  /** What preparing steps have asked to remember. */
  remembered: Map<unknown, unknown> | undefined = undefined;
  /** The places that the rules excluded. */
  excluded: Iterable<Path> | undefined = undefined;
  substitutes: Substitute[] | undefined = undefined;
  /** What each `Rule.forEach` has answered, so that it is asked only once for an item. */
  itemPlans: ItemPlan[] | undefined = undefined;
  /** What rules have worked out so far, by the function that did it. */
  memory: Map<unknown, unknown> | undefined = undefined;
  /** For the places that a preparing step filled from elsewhere: whether they now hold text from a form. */
  formText: PathMap<boolean> | undefined = undefined;
  private draft: Draft<DataMap> | undefined = undefined;
  private unremoved: Iterable<Path> | undefined = undefined;

  constructor(options: RunOptions, plan: Plan, subValidate: SubValidate) {
    this.options = options;
    this.settings = options.engine.settings;
    this.plan = plan;
    this.subValidate = subValidate;
    this.data = options.data;
    this.needsPreparing = plan.prepares || options.readsFormValues;
  }

  /** The same run from its start, with another plan. A default is not made a second time. */
  restart(plan: Plan): RunState {
    const state = new RunState(this.options, plan, this.subValidate);
    state.remembered = this.remembered;
    return state;
  }

  /** The fields that shape the output. */
  get fieldTree(): FieldTree {
    return this.expansion ?? { tree: this.plan.cached.shape.tree, fields: this.plan.fields };
  }

  /** The field that rules a place. */
  fieldAt(path: Pattern): Field | undefined {
    const expanded = this.expansion?.fieldAt(path);
    return expanded ?? this.plan.fields[this.plan.cached.shape.tree.find(path, this.data)?.fields[0] as number];
  }

  /** Whether a place holds text from a form or a query, which may be reshaped. */
  isFormText(pattern: Pattern, keys: readonly Key[]): boolean {
    const path = this.formText && fillWildcards(pattern, keys);
    for (let depth = path?.length ?? 0; depth > 0; depth--) {
      const isText = this.formText?.get((path as Pattern).slice(0, depth));
      if (isText !== undefined) return isText;
    }
    return this.options.origin?.isFormText(String(pattern[0] === WILDCARD ? keys[0] : pattern[0])) ?? false;
  }

  /** Takes a value out of the data. */
  remove(path: Path): void {
    this.draft ??= new Draft(this.data);
    this.draft.replace(path, undefined);
    this.data = this.draft.data;
  }

  /** Ends the rules' work. The excluded values leave the data when `finalData()` is next called, which few requests do. */
  finishRules(): void {
    this.unremoved = this.excluded;
  }

  /** The data, without the excluded values once all rules have run. */
  finalData(): DataMap {
    if (this.unremoved) for (const path of this.unremoved) this.remove(path);
    this.unremoved = undefined;
    return this.data;
  }
}
