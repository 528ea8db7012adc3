/** A map that forgets its oldest entries, so that input cannot make it grow without end. */
export class BoundedCache<CacheKey, Value> {
  readonly #capacity: number;
  #recent = new Map<CacheKey, Value>();
  #older = new Map<CacheKey, Value>();
  /** How many entries are recent. A key counts as one more for each 1,000 characters. */
  #weight = 0;

  /** It holds at most twice `capacity`: when the recent entries fill up, those not used since the last time go. */
  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** The entry for a key, made on first use. */
  remember(key: CacheKey, create: (key: CacheKey) => Value): Value {
    const recent = this.#recent.get(key);
    if (recent !== undefined) return recent;
    const value = this.#older.get(key) ?? create(key);
    if (this.#weight >= this.#capacity) {
      this.#older = this.#recent;
      this.#recent = new Map();
      this.#weight = 0;
    }
    this.#weight += typeof key === 'string' ? 1 + Math.floor(key.length / 1000) : 1;
    this.#recent.set(key, value);
    return value;
  }
}
