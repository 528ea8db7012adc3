import type { Settings } from '../../rules/settings.js';
import { isDense, type Key } from '../../values/containers.js';
import type { PlanShape } from '../plan/plan-shape.js';
import type { TreeNode } from '../plan/tree.js';
import { canWriteChildren } from './code.js';
import { type Compiled, type OutputRuntime, TraversalWriter, type Variables } from './traversal.js';

/** What a compiled caster asks of a run. */
export interface CasterRuntime extends OutputRuntime {
  readonly settings: Settings;
  /** The output for a field that has this request's own rules. */
  castDynamic(node: TreeNode, value: unknown): unknown;
  /** The output for an item of `Rule.forEach`. */
  castItem(node: TreeNode, keys: readonly Key[], value: unknown): unknown;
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
    if (this.shape.fieldAt(node)?.isPerItem) cast = `runtime.castItem(${this.place(node, at)})`;
    else if (!canWriteChildren(node)) cast = fallBack;
    else if (node.isLeaf) cast = this.#cast(node, value, fallBack);
    else return this.children(node, at);
    return `if (${value} !== undefined) ${output} = ${cast};`;
  }

  /** The expression for a field without children. Containers, blank text and anything inexact take the fallback. */
  #cast(node: TreeNode, value: string, fallBack: string): string {
    if (this.shape.isDynamicAt(node)) return `runtime.castDynamic(${this.code.constant(node, 'node')}, ${value})`;
    const rules = this.shape.fieldAt(node)?.namedSteps.map(({ rule }) => rule) ?? [];
    const casts = rules.flatMap(({ cast }) => cast ?? []);
    const isSingle = `(typeof ${value} === 'string' ? ${value}.charCodeAt(0) > 32 : typeof ${value} !== 'object')`;
    let usual = `${isSingle} ? ${value} : ${fallBack}`;
    if (rules.some(({ keepsText }) => keepsText)) usual = `typeof ${value} === 'string' ? ${value} : ${fallBack}`;
    else if (casts.length > 0) {
      const calls = casts.map(
        (cast) => `(result = ${this.code.constant(cast, 'cast')}(${value}, runtime.settings)) != null`,
      );
      usual = `${isSingle} && ${calls.toReversed().join(' && ')} ? result : ${fallBack}`;
    }
    return `${value} === null ? null : ${usual}`;
  }
}
