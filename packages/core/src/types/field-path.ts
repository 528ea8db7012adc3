/** The first segment of a rule key, with its escapes: `'items.*.sku'` gives `'items'`. */
export type Head<Key> = Key extends `${infer First}.${infer Rest}`
  ? First extends `${string}\\`
    ? `${First}.${Head<Rest> & string}`
    : First
  : Key extends number
    ? `${Key}`
    : Key;

/** What follows the first segment, or `never` where nothing does: `'items.*.sku'` gives `'*.sku'`. */
export type Tail<Key> = Key extends `${infer First}.${infer Rest}`
  ? First extends `${string}\\`
    ? Tail<Rest>
    : Rest
  : never;

/** A segment as the key that it names: `'v1\\.0'` gives `'v1.0'`. */
export type Unescape<Segment> = Segment extends `${infer Before}\\${infer Next}${infer After}`
  ? `${Before}${Next extends '.' | '*' ? '' : '\\'}${Next}${Unescape<After> & string}`
  : Segment;
