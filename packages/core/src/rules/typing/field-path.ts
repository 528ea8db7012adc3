/** A step to the child of a name, and what stands there: further steps, or the branches of a field's own rules. */
export interface Named<Name extends string, Next, IsSure> {
  readonly name: Name;
  readonly next: Next;
  /** The key has rules whatever the conditions. */
  readonly isSure: IsSure;
}

/** A step to every item of a container. */
interface Every<Next, IsSure> {
  readonly each: Next;
  readonly isSure: IsSure;
}

/** Any step to a name. */
export interface AnyNamed {
  readonly name: string;
  readonly next: unknown;
}

/** Any step to every item. */
export interface AnyEvery {
  readonly each: unknown;
}

/** A rule key as the steps that lead to its end: `'items.*'` gives `Named<'items', Every<End>>`. */
export type Steps<Key extends string, End, IsSure> = Key extends `${infer First}.${infer Rest}`
  ? First extends `${infer Before}\\`
    ? Steps<`${Before}${EscapedDot}${Rest}`, End, IsSure>
    : Step<First, Steps<Rest, End, IsSure>, IsSure>
  : Step<Key, End, IsSure>;

type Step<Segment extends string, Next, IsSure> = Segment extends '*'
  ? Every<Next, IsSure>
  : Unescape<Segment> extends infer Name extends string
    ? Named<Name, Next, IsSure>
    : never;

/** Stands for `\.` while a key is split at its dots. */
type EscapedDot = '\\\0';

type Unescape<Segment extends string> = Segment extends `${infer Before}\\${infer Next}${infer After}`
  ? `${Before}${Next extends '\0' ? '.' : Next extends '*' ? '*' : `\\${Next}`}${Unescape<After>}`
  : Segment;
