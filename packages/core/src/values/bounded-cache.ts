/** A map that forgets its oldest entries, so that input cannot make it grow without end. */
export class BoundedCache<CacheKey, Value> {
  readonly #capacity: number;
  #recent = new Map<CacheKey, Value>();
  #older = new Map<CacheKey, Value>();

  /** It holds at most twice `capacity`: when the recent entries fill up, those not used since the last time go. */
  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** The entry for a key, made on first use. */
  remember(key: CacheKey, create: (key: CacheKey) => Value): Value {
    const recent = this.#recent.get(key);
    if (recent !== undefined) return recent;
    const value = this.#older.get(key) ?? create(key);
    if (this.#recent.size >= this.#capacity) {
      this.#older = this.#recent;
      this.#recent = new Map();
    }
    this.#recent.set(key, value);
    return value;
  }
}
