import type { RulesOutline } from '../../rules/input-origin.js';
import type { Node } from '../plan/node.js';
import type { Place } from '../walk/place.js';

/** What a request may ask about its rules, before it gives them their input. */
export class Outline implements RulesOutline {
  private readonly top: Place;

  constructor(top: Place) {
    this.top = top;
  }

  get takesAnyKey(): boolean {
    return this.top.node.children?.groups.some(({ wildcard, unknown }) => wildcard || unknown === 'keep') === true;
  }

  hasField(name: string, data: unknown = {}): boolean {
    return this.top.node.children?.of(data)?.named.has(name) === true;
  }

  hasPath(path: readonly string[], at: Node = this.top.node): boolean {
    const [key, ...rest] = path;
    if (key === undefined) return true;
    const node = this.top.filled(at);
    if (node.dynamic || node.allAlternatives.some((other) => this.hasPath(path, other))) return true;
    if (!node.children) return node.holds !== undefined || node.hasSchema;
    return node.children.groups.some((group) => {
      const child = group.child(key);
      return child ? this.hasPath(rest, child) : group.unknown === 'keep';
    });
  }
}
