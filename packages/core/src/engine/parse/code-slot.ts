import { ForEachRule } from '../../rules/builders/for-each.js';
import type { RuleClosure, RuleObject, StandardRule } from '../../rules/rule-set.js';
import type { DataMap } from '../../values/containers.js';

/** A rule that is the app's own code, or another library's schema. */
export type CustomRule = RuleClosure | RuleObject | StandardRule;

/** A rule that may hold a request's data, and that no cache may therefore keep. */
export type RuleCode = CustomRule | ForEachRule;

/** What a snapshot is taken for. */
export interface SnapshotContext {
  /** What builders see. It is absent when rules are only described. */
  readonly data?: DataMap | undefined;
  /** Collects code, and the functions of conditions. Each leaves a slot in the snapshot; without this list, it stays. */
  code?: object[] | undefined;
}

/** What `code` starts as. The first code replaces it, so rules without any cost no list. */
export const NO_CODE: object[] = [];

/** Stands for one request's code in a snapshot or a plan, so that all requests with the same rules can share those. */
export class CodeSlot {
  /** Where the code is in the context's list. */
  readonly index: number;
  readonly implicit: boolean;
  readonly isForEach: boolean;

  constructor(index: number, code: object) {
    this.index = index;
    this.implicit = isImplicit(code);
    this.isForEach = isForEachRule(code);
  }

  equals({ index, implicit, isForEach }: CodeSlot): boolean {
    return index === this.index && implicit === this.implicit && isForEach === this.isForEach;
  }

  /** Whether this is the slot that some code would get. If so, the code is added to the context's list. */
  take(code: object, context: SnapshotContext): boolean {
    const isSame =
      this.index === context.code?.length &&
      this.implicit === isImplicit(code) &&
      this.isForEach === isForEachRule(code);
    if (isSame) collect(code, context);
    return isSame;
  }
}

/** What goes into a snapshot for some code: its slot, where the context collects code. */
export function slotFor<Given extends object>(code: Given, context: SnapshotContext): Given | CodeSlot {
  if (!context.code) return code;
  const slot = new CodeSlot(context.code.length, code);
  collect(code, context);
  return slot;
}

/** The code that something is, or stands for. */
export function codeOf<Given>(given: Given | CodeSlot, { code }: SnapshotContext): Given {
  return given instanceof CodeSlot ? (code?.[given.index] as Given) : given;
}

/** Whether some code also runs on absent and blank values. */
export function isImplicit(code: object): boolean {
  return (code as RuleObject).implicit === true;
}

/** Whether some code is a `Rule.forEach`. */
export function isForEachRule(code: object): boolean {
  return typeof code === 'object' && code instanceof ForEachRule;
}

function collect(code: object, context: SnapshotContext): void {
  if (context.code === NO_CODE) context.code = [code];
  else context.code?.push(code);
}
