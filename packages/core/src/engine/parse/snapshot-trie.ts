import { areSameShared, canBeShared, RuleSnapshot, type SnapshotRules } from './snapshot.js';

/** The trie starts again when it holds this many fields. */
const MAX_NODES = 5000;

/** How many different rules one field may have after the same earlier fields. More are taken for ids and the like. */
const MAX_ALTERNATIVES = 32;

/**
 * One field of the rules objects that have been seen. The way from the root to a node spells such an object, so equal
 * objects find one shared snapshot without being copied.
 */
export class TrieNode {
  readonly name: string;
  readonly rules: SnapshotRules;
  /** The child that was taken last, which spares the look-up. */
  recent: TrieNode | undefined = undefined;
  readonly #parent: TrieNode | undefined;
  #children: Map<string, TrieNode[]> | undefined = undefined;
  #snapshot: RuleSnapshot | undefined = undefined;

  constructor(parent?: TrieNode, name = '', rules: SnapshotRules = '') {
    this.name = name;
    this.rules = rules;
    this.#parent = parent;
  }

  /** The snapshot of the fields from the root to here. */
  get snapshot(): RuleSnapshot {
    if (this.#snapshot) return this.#snapshot;
    const nodes: TrieNode[] = [];
    for (let node: TrieNode = this; node.#parent; node = node.#parent) nodes.push(node);
    nodes.reverse();
    this.#snapshot = new RuleSnapshot(
      nodes.map(({ name }) => name),
      nodes.map(({ rules }) => rules),
      true,
    );
    return this.#snapshot;
  }

  /** The node for the next field; `undefined` where its rules cannot be shared. */
  child(name: string, rules: SnapshotRules): TrieNode | undefined {
    const { recent } = this;
    if (recent?.name === name && areSameShared(recent.rules, rules)) return recent;
    if (!canBeShared(rules)) return undefined;
    const alternatives = this.#children?.get(name) ?? [];
    for (const node of alternatives) {
      if (node.rules !== rules && !areSameShared(node.rules, rules)) continue;
      this.recent = node;
      return node;
    }
    if (alternatives.length >= MAX_ALTERNATIVES) return undefined;

    this.recent = new TrieNode(this, name, rules);
    this.#children ??= new Map();
    this.#children.set(name, [...alternatives, this.recent]);
    trie.countNode();
    return this.recent;
  }
}

class SnapshotTrie {
  root = new TrieNode();
  #size = 0;

  countNode(): void {
    if (++this.#size <= MAX_NODES) return;
    this.root = new TrieNode();
    this.#size = 0;
  }
}

/** The one trie. Snapshots know no rule by its name, so all factories share it. */
export const trie = new SnapshotTrie();
