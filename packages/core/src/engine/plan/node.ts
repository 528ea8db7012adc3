import { childOf, isMap, type Key } from '../../values/containers.js';
import { type Pattern, WILDCARD } from '../../values/path.js';
import { tagText } from '../../values/text.js';
import type { RuleRegistry } from '../parse/registry.js';
import type { Shape } from '../parse/shape.js';
import { type Declaration, type Entry, isTentative, rankOf } from './declarations.js';
import { Field } from './field.js';
import type { FieldKey } from './field-key.js';
import type { Step } from './step.js';

// What preparing may have to do at a node or below it, as bits.
/** Run preparing steps. */
export const RUN_STEPS = 1;
/** Read a value as a form means it. */
export const READ_FORMS = 2;
/** Put text back as it was sent. */
export const RESTORE_TEXT = 4;
/** Make a list of a form's lone value, or of its rows. */
export const MAKE_LISTS = 8;
/** No work, but a mark of rules that do more than test values: they call the app's code, or read other rows. */
export const IMPURE = 16;

/** An item's own rules may have any number of fields. It counts as so many at least, so a long list is refused unread. */
const FIELDS_PER_OPEN_ITEM = 10;

/** Some rules, ready to run. The rules that a dynamic node gets make a plan of their own, whose root takes its place. */
export class Plan {
  readonly shape: Shape;
  readonly registry: RuleRegistry;
  /** The plan of the dynamic node that it is for. */
  readonly base: Plan | undefined;
  root = undefined as unknown as Node;
  /** Whether it holds for one item alone, as the rules of `Rule.forEach()` do. */
  readonly isForItem: boolean;
  /** Whether a cache holds it, and what that knows it by. */
  isShared = false;
  skeleton = '';
  /** All that was built for it. */
  readonly nodes: Node[] = [];
  readonly groups: Children[] = [];
  /** The fields that belong to other fields' rules, such as confirmations. */
  readonly expected: Pattern[] = [];
  readonly secrets: Pattern[] = [];
  /** The fields that may lose children or change their value while the rules run, here or in a base. */
  unsettled: readonly Pattern[];

  constructor(shape: Shape, registry: RuleRegistry, node: Node | undefined) {
    const base = node?.plan;
    const kind = node?.dynamic?.part?.kind;
    this.isForItem = kind === 'forEach' || kind === 'sometimes' || base?.isForItem === true;
    this.shape = shape;
    this.registry = registry;
    this.base = base;
    this.unsettled = base?.unsettled ?? [];
  }

  /** Its nodes and those of its bases. */
  get allNodes(): readonly Node[] {
    return this.base ? [...this.nodes, ...this.base.allNodes] : this.nodes;
  }
}

/** Plans by a name or a parameter from their rules. */
export type PlanTable = Map<unknown, Plan[]>;

/** One place in the tree of rules: its own rules, and the nodes below it. */
export class Node extends Field {
  readonly plan: Plan;
  readonly declarations: readonly Declaration[];
  /** Those of the dotted keys that lead through it. */
  readonly below: readonly Declaration[];
  /** Whether a value here belongs in the output for its own sake, and not only for its children's. */
  readonly isRuled: boolean;
  /** The turn of its errors. Without one, they come with those of the place above. */
  readonly rank: number | undefined = undefined;
  /** The same for a list or a map. Under a final wildcard, Laravel takes those after the single values. */
  readonly containerRank: number | undefined = undefined;

  children: Children | undefined = undefined;
  /** Where a wildcard's rules have joined its own: the node without them, for a key that the data lacks. */
  whenAbsent: Node = this;
  /** The nodes of those `checks` that have alternatives. */
  alternatives: Map<Step, readonly Node[]> | undefined = undefined;
  /** Whether its rules read an unsettled field, and so must wait for their turn. */
  waits = false;
  /** Whether it is dynamic, and other fields read it. */
  isRead = false;
  /** What preparing may have to do here and below. */
  work = 0;

  /** For an alternative, a key that a map must have to pass it. */
  requiredKey: string | undefined = undefined;
  /** For an alternative whose verdict may have to wait, how many fields its trial counts as, since it is kept till then. */
  trialWeight = 0;

  /** For a dynamic node, the plans of the rules that it has been given. */
  plans: PlanTable | undefined = undefined;
  /** For the root of such a plan, the node of the tree that it stands in for. */
  original: Node = this;
  /** How many fields it has beyond those that were counted for that node. */
  addedWeight = 0;

  constructor(
    plan: Plan,
    key: FieldKey,
    own: Node['below'] = [],
    entries: readonly Entry[] = [],
    below: Node['below'] = [],
  ) {
    super(key, entries, plan.registry);
    this.plan = plan;
    this.declarations = own;
    this.below = below;
    this.isRuled = own.some((declaration) => !isTentative(declaration));

    for (const declaration of own.length > 0 ? own : below) {
      const rank = rankOf(declaration);
      if (rank === undefined || rank >= (this.rank ?? Infinity)) continue;
      this.rank = rank;
      this.containerRank = declaration.site.key.pattern.at(-1) === WILDCARD ? rank + declaration.site.width / 4 : rank;
    }
  }

  /** How many fields one value here adds, down to the next wildcard. */
  get weight(): number {
    const { allAlternatives } = this;
    const own = allAlternatives.reduce((sum, other) => sum + other.trialWeight, this.declarations.length > 0 ? 1 : 0);
    const others = allAlternatives.map((other) => other.children?.weight ?? 0);
    const known = own + (this.children?.weight ?? 0) + Math.max(0, ...others);
    const isOpen = this.dynamic?.part?.kind === 'forEach' && this.pattern.at(-1) === WILDCARD;
    return Math.max(known, isOpen ? FIELDS_PER_OPEN_ITEM : 1);
  }

  /** Whether a list or a map may pass here although no rule looks at the text in it. */
  get keepsWhole(): boolean {
    return !this.children && !this.isCustom && !this.readsItems && !this.dynamic && !this.cast;
  }

  get allAlternatives(): readonly Node[] {
    return this.alternatives ? [...this.alternatives.values()].flat() : [];
  }
}

/** Generated code for the values below a node. Each function does what the walker's of that name does. */
export interface GeneratedCode {
  prepareChildren(place: never): unknown;
  checkChildren(place: never): unknown;
  castChildren(value: never, output: never): unknown;
}

/** The nodes below a node: an object has `named` ones, a list or a record a `wildcard`, and a union `variants`. */
export class Children {
  /** A named child also has the rules of the wildcard beside it. */
  readonly named = new Map<string, Node>();
  wildcard: Node | undefined = undefined;
  /** Where there is one, the other members have only the fields that all variants share. */
  union: { readonly tag: string; readonly variants: ReadonlyMap<string, Children> } | undefined = undefined;
  /** These, and all their variants. */
  readonly groups: Children[] = [this];
  /** What a `Rule.object()` does with a map's other keys, unless it strips them. */
  unknown: string | undefined = undefined;
  /** The children that apply where the value is no map: those of dotted keys and of `Rule.list()`. */
  unguarded: Children | undefined = this;
  /** Whether they are the items of a `Rule.list()`. */
  skipsMaps = false;
  /** Whether they are all of `sometimes()`, so that there may turn out to be none. */
  isTentative = false;
  /** Whether they are those of a `Rule.lazy()`. Under a name no wildcard counts them, so each level does. */
  isLazy = false;
  /** Whether all the named keys are a list's indexes. */
  namesItems = true;
  /** The earliest turn of an error below. */
  firstRank = Infinity;
  /** The latest, where the value holds nothing. */
  lastRank = 0;
  weight = 0;
  work = 0;

  /** The number of the run that built it. Compiling takes longer than many runs, so it waits for a later one. */
  readonly builtIn: number;
  /** `null` where code cannot be generated. */
  code: GeneratedCode | null | undefined = undefined;

  constructor(builtIn: number) {
    this.builtIn = builtIn;
  }

  /** Its own nodes, without those of its variants. */
  get nodes(): Node[] {
    return this.wildcard ? [...this.named.values(), this.wildcard] : [...this.named.values()];
  }

  /** The node for a key of the data. */
  child(key: Key): Node | undefined {
    return this.named.size === 0 ? this.wildcard : (this.named.get(String(key)) ?? this.wildcard);
  }

  /** The variant that a map's own tag chooses. */
  variantFor(map: unknown): Children | undefined {
    return this.union?.variants.get(tagText(childOf(map, this.union.tag)) as string);
  }

  /** The children that apply to a value. Without a known tag, they still have their union. */
  of(value: unknown): Children | undefined {
    if (!isMap(value)) return this.unguarded;
    return this.skipsMaps ? undefined : (this.variantFor(value)?.of(value) ?? this);
  }
}
