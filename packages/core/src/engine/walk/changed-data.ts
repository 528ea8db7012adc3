import { type Container, childOf, isContainer, keysOf } from '../../values/containers.js';
import { Draft } from '../../values/draft.js';
import type { Path } from '../../values/path.js';
import type { Node } from '../plan/node.js';
import { EXCLUDED, type Location, pathOf, rankAt } from './location.js';

/** Whose rules are running. The rank is 0 during the walk, and infinity after the last rule. */
export interface Turn {
  readonly rank: number;
  /** How many changes the walk had made when it came to that place. */
  readonly changesBefore: number;
}

/**
 * The input as the rule that is running sees it. As in Laravel, the children of an excluded field leave it as their
 * turns come, and the field itself after the last rule. Few rules ask, so that is worked out only then.
 */
export class ChangedData extends Draft<Container> {
  private applied = 0;
  private rank = 0;

  /** The data in some turn, after the places that were excluded or got another value. */
  at(turn: Turn, changes: readonly Location[]): Container {
    for (let index = turn.rank === this.rank ? this.applied : 0; index < changes.length; index++) {
      const change = changes[index] as Location;
      const rank = rankAt(change);
      const hasHadTurn = (own = rank): boolean =>
        own >= rank && (own < turn.rank || (own === turn.rank && index < turn.changesBefore));

      if (!(change.status & EXCLUDED)) {
        if (index >= this.applied) this.replace(pathOf(change), change.value);
      } else if (turn.rank === Infinity) this.replace(pathOf(change), undefined);
      else this.removeChildren(change.node, change.value, pathOf(change), hasHadTurn);
    }
    this.applied = changes.length;
    this.rank = turn.rank;
    return this.data;
  }

  private removeChildren(node: Node, value: unknown, path: Path, hasHadTurn: (rank?: number) => boolean): void {
    const children = node.children?.of(value);
    for (const key of children && isContainer(value) ? keysOf(value) : []) {
      const child = children?.child(key);
      if (child?.isRuled && hasHadTurn(child.rank)) this.replace([...path, key], undefined);
      else if (child) this.removeChildren(child, childOf(value, key), [...path, key], hasHadTurn);
    }
  }
}
