import { isNamedRule, type RawRule } from './raw-rules.js';
import { ruleNameOf } from './rule-text.js';
import { areSameShared, canBeShared, RuleSnapshot, type SnapshotRules, UNSHARED } from './snapshot.js';

/** The trie starts again when it holds this many fields. */
const MAX_NODES = 5000;

/** How many different rules one field may have after the same earlier fields. */
const MAX_ALTERNATIVES = 256;

/** How many of those may differ only in their parameters. More are taken for ids and the like. */
const MAX_ALIKE = 32;

/** The nodes for one name after the same earlier fields. */
class Alternatives {
  isFull = false;
  readonly #byText = new Map<string, TrieNode>();
  readonly #lists: TrieNode[] = [];

  find(rules: SnapshotRules): TrieNode | undefined {
    if (typeof rules === 'string') return this.#byText.get(rules);
    for (const node of this.#lists) if (areSameShared(node.rules, rules)) return node;
    return undefined;
  }

  add(node: TrieNode): TrieNode {
    if (typeof node.rules === 'string') this.#byText.set(node.rules, node);
    else this.#lists.push(node);
    const count = this.#byText.size + this.#lists.length;
    this.isFull ||= count >= MAX_ALTERNATIVES || (count >= MAX_ALIKE && this.#countAlike(node) >= MAX_ALIKE);
    trie.countNode();
    return node;
  }

  #countAlike({ rules }: TrieNode): number {
    const names = ruleNamesOf(rules);
    if (names === undefined) return 0;
    return [...this.#byText.values(), ...this.#lists].filter((node) => ruleNamesOf(node.rules) === names).length;
  }
}

/** Some rules without their parameters. Composed rules have no such text. */
function ruleNamesOf(rules: SnapshotRules): string | undefined {
  if (typeof rules === 'string') return rules.replace(/:[^|]*/g, '');
  const raw = rules as readonly RawRule[];
  return raw.every(isNamedRule) ? raw.map(ruleNameOf).join('|') : undefined;
}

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
  #children: Map<string, Alternatives> | undefined = undefined;
  #snapshot: RuleSnapshot | undefined = undefined;

  constructor(parent?: TrieNode, name = '', rules: SnapshotRules = '') {
    this.name = name;
    this.rules = rules;
    this.#parent = parent;
  }

  /** The snapshot of the fields from the root to here. */
  get snapshot(): RuleSnapshot {
    return this.#snapshot ?? this.#makeSnapshot();
  }

  #makeSnapshot(): RuleSnapshot {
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

  /** The node for the next field. Where its rules cannot be shared, that node has `UNSHARED` in their place. */
  child(name: string, given: SnapshotRules): TrieNode {
    const rules = canBeShared(given) ? given : UNSHARED;
    const { recent } = this;
    if (recent?.name === name && areSameShared(recent.rules, rules)) return recent;
    this.recent = this.#find(name, rules);
    return this.recent;
  }

  #find(name: string, rules: SnapshotRules): TrieNode {
    this.#children ??= new Map();
    let alternatives = this.#children.get(name);
    if (!alternatives) {
      alternatives = new Alternatives();
      this.#children.set(name, alternatives);
    }
    const known = alternatives.find(rules);
    if (known) return known;
    if (alternatives.isFull && rules !== UNSHARED) return this.#find(name, UNSHARED);
    return alternatives.add(new TrieNode(this, name, rules));
  }
}

class SnapshotTrie {
  root = new TrieNode();
  /** For the rules of a lone value, such as a list's item. They would displace the `recent` field of `root`. */
  fieldRoot = new TrieNode();
  #size = 0;

  countNode(): void {
    if (++this.#size <= MAX_NODES) return;
    this.root = new TrieNode();
    this.fieldRoot = new TrieNode();
    this.#size = 0;
  }
}

/** The one trie. Snapshots know no rule by its name, so all factories share it. */
export const trie = new SnapshotTrie();
