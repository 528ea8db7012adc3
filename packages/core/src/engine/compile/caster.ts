import type { Settings } from '../../rules/settings.js';
import { isDense, type Key } from '../../values/containers.js';
import type { Field } from '../plan/field.js';
import type { PlanShape } from '../plan/plan-shape.js';
import type { TreeNode } from '../plan/tree.js';
import { type Code, canWriteChildren } from './code.js';
import { type Compiled, type OutputRuntime, TraversalWriter, type Variables } from './traversal.js';

/** What a compiled caster asks of a run. */
export interface CasterRuntime extends OutputRuntime {
  readonly settings: Settings;
  /** The output for a field that has this request's own rules. */
  castDynamic(node: TreeNode, value: unknown): unknown;
  /** The output for an item of `Rule.forEach`. `planned` is what the fields below gave. */
  castItem(node: TreeNode, keys: readonly Key[], value: unknown, planned: unknown): unknown;
}

/** Compiles `typed()`: it builds the output of data that has passed, with each value cast. */
export function compileCaster(shape: PlanShape): Compiled<CasterRuntime> | undefined {
  return new CasterWriter(shape).compile(shape.root);
}

class CasterWriter extends TraversalWriter {
  compile(root: TreeNode): Compiled<CasterRuntime> | undefined {
    return this.code.compile('cast', this.body(root), `return ${this.fallBack(root)};`);
  }

  protected beforeLoop(node: TreeNode): string {
    // The output of a sparse array must not be allocated by its length.
    return `if (Array.isArray(value) && !${this.code.constant(isDense, 'isDense')}(value)) ${this.onHole(node)}`;
  }

  protected onHole(node: TreeNode): string {
    return `return ${this.fallBack(node)};`;
  }

  protected value(node: TreeNode, at: Variables): string {
    const { value, output } = at;
    const fallBack = this.fallBack(node, at);
    let cast: string;
    if (this.shape.fieldAt(node)?.isPerItem && canWriteChildren(node)) {
      const planned = node.isLeaf ? '' : this.children(node, at);
      return `${planned} if (${value} !== undefined) ${output} = runtime.castItem(${this.place(node, at)}, ${output});`;
    }
    if (!canWriteChildren(node)) cast = fallBack;
    else if (node.isLeaf && this.shape.isDynamicAt(node))
      cast = `runtime.castDynamic(${this.code.constant(node, 'node')}, ${value})`;
    else if (node.isLeaf) cast = writeCast(this.code, this.shape.fieldAt(node), value, fallBack);
    else return this.children(node, at);
    return `if (${value} !== undefined) ${output} = ${cast};`;
  }
}

/** The expression that casts a value which is there. Containers, blank text and anything inexact take `otherwise`. */
export function writeCast(code: Code, field: Field | undefined, value: string, otherwise: string): string {
  const rules = field?.namedSteps.map(({ rule }) => rule) ?? [];
  const casts = rules.flatMap(({ cast }) => cast ?? []);
  const isSingle = `(typeof ${value} === 'string' ? ${value}.charCodeAt(0) > 32 : typeof ${value} !== 'object')`;
  let usual = `${isSingle} ? ${value} : ${otherwise}`;
  if (rules.some(({ keepsText }) => keepsText)) usual = `typeof ${value} === 'string' ? ${value} : ${otherwise}`;
  else if (casts.length > 0) {
    const calls = casts.map((cast) => `(result = ${code.constant(cast, 'cast')}(${value}, runtime.settings)) != null`);
    usual = `${isSingle} && ${calls.toReversed().join(' && ')} ? result : ${otherwise}`;
  }
  return `${value} === null ? null : ${usual}`;
}
