import type { Placeholders } from '../../rules/definition.js';
import type { FieldRules, Rules } from '../../rules/rule-set.js';
import type { Settings } from '../../rules/settings.js';
import type { DataMap, Key } from '../../values/containers.js';
import { Draft } from '../../values/draft.js';
import type { Path, Pattern } from '../../values/path.js';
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
  /** The input once it is prepared, less the fields that have been removed so far. */
  data: DataMap;
  /** The ruled part of the data. It means something only where nothing failed. */
  output: unknown = undefined;
  expansion: Expansion | undefined = undefined;
  /** The places whose value could not be prepared, with the message for each. */
  preparationErrors: PathMap<{ readonly key: string; readonly placeholders?: Placeholders }> | undefined = undefined;
  /** Where some fields have been prepared already, the indexes of the others that have steps. */
  unprepared: ReadonlySet<number> | undefined = undefined;
  /** The places that the rules excluded. */
  excluded: Path[] | undefined = undefined;
  substitutes: Substitute[] | undefined = undefined;
  /** What each `Rule.forEach` has answered, so that it is asked only once for an item. */
  itemPlans: ItemPlan[] | undefined = undefined;
  /** What rules have worked out so far, by the function that did it. */
  memory: Map<unknown, unknown> | undefined = undefined;
  /** For top-level fields that a preparing step filled: whether they now hold text from a form. */
  formText: Map<string, boolean> | undefined = undefined;
  private draft: Draft<DataMap> | undefined = undefined;
  private unremoved: readonly Path[] | undefined = undefined;

  constructor(options: RunOptions, plan: Plan, subValidate: SubValidate) {
    this.options = options;
    this.settings = options.engine.settings;
    this.plan = plan;
    this.subValidate = subValidate;
    this.data = options.data;
  }

  /** The run once its conditions have added their rules. What has been prepared so far is not prepared again. */
  withPlan(plan: Plan): RunState {
    const state = new RunState(this.options, plan, this.subValidate);
    if (!this.plan.prepares) return state;
    const isPrepared = (field: Field): boolean => this.plan.fields.some((known) => known.preparesLike(field));
    state.unprepared = new Set(
      plan.fields.flatMap((field, index) => (field.prepares && !isPrepared(field) ? index : [])),
    );
    state.data = this.data;
    state.preparationErrors = this.preparationErrors;
    state.formText = this.formText;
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

  /** Whether a top-level field holds text from a form or a query, which may be reshaped. */
  isFormText(field: string): boolean {
    return this.formText?.get(field) ?? this.options.origin?.isFormText(field) ?? false;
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
