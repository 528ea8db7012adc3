import type { Key } from '../../values/containers.js';
import type { Field } from '../plan/field.js';
import type { PlanShape } from '../plan/plan-shape.js';
import type { TreeNode } from '../plan/tree.js';
import type { Code } from './code.js';

/** What generated code asks of a run to prepare one value. Each method gives the value that takes its place. */
export interface PreparationRuntime {
  readonly readsFormValues: boolean;
  /** Whether any of this request's fields has a preparing step. */
  readonly hasSteps: boolean;
  readonly preparer: {
    /** Runs the steps of a field that has this request's own rules, or a source. */
    runSteps(node: TreeNode, keys: readonly Key[], value: unknown): unknown;
    /** Reads a value as a form means it. */
    readFormValue(node: TreeNode, keys: readonly Key[], value: unknown): unknown;
  };
}

/** Statements that replace a variable by its prepared value; empty where the value at the node cannot change. */
export function writePreparation(code: Code, shape: PlanShape, node: TreeNode, value: string, keys: string): string {
  const field = shape.fieldAt(node);
  const isDynamic = shape.isDynamicAt(node);
  const call = (method: string): string =>
    `${value} = runtime.preparer.${method}(${code.constant(node, 'node')}, ${keys}, ${value});`;
  const inline = ({ prepare }: { prepare: unknown }): string =>
    `context.moveTo(${code.constant(field, 'field')}, ${keys}, ${value});
    ${value} = context.keepIfFailed(${code.constant(prepare, 'step')}(${value}, context));`;

  const steps =
    isDynamic || field?.hasSource
      ? `if (runtime.hasSteps) ${call('runSteps')}`
      : (field?.preparingSteps.map(inline).join('\n') ?? '');
  const tests = isDynamic ? [`${value} !== undefined`] : writeFormTests(code, node, field, value);
  return tests.length > 0
    ? `${steps} if (runtime.readsFormValues && (${tests.join(' || ')})) ${call('readFormValue')}`
    : steps;
}

/** Expressions, one of which holds for any value that a form could mean differently. */
function writeFormTests(code: Code, node: TreeNode, field: Field | undefined, value: string): string[] {
  const rules = field?.namedSteps.map(({ rule }) => rule) ?? [];
  const mayBeList = node.wildcard || (field?.is('array') && !field.isObject);
  return [
    ...rules.flatMap(({ fromForm }) =>
      fromForm ? `${code.constant(fromForm, 'fromForm')}(${value}) !== ${value}` : [],
    ),
    ...(rules.some(({ isCheckbox }) => isCheckbox) ? [`Array.isArray(${value})`] : []),
    ...(mayBeList ? [`${value} !== undefined && !Array.isArray(${value})`] : []),
  ];
}
