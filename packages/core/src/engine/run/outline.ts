import type { RulesOutline } from '../../rules/input-origin.js';
import type { Children, Node } from '../plan/node.js';
import type { Place } from '../walk/place.js';

/** What a request may ask about its rules, before it gives them their input. */
export class Outline implements RulesOutline {
  private readonly top: Place;

  constructor(top: Place) {
    this.top = top;
  }

  get takesAnyKey(): boolean {
    return holdsFor(this.top.node, takesAnyKey);
  }

  hasField(name: string, data: unknown = {}): boolean {
    return holdsFor(this.top.node, (children) => children.of(data)?.named.has(name) === true);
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

/** Whether a test holds for a node's children, or for those of one of its alternatives. */
function holdsFor(node: Node, test: (children: Children) => boolean): boolean {
  if (node.children && test(node.children)) return true;
  return node.isChoice && node.allAlternatives.some((other) => holdsFor(other, test));
}

function takesAnyKey({ groups }: Children): boolean {
  return groups.some(({ wildcard, unknown }) => wildcard || unknown === 'keep');
}
