const scale = process.env.PROPERTY_SCALE;

/** Parameters for fast-check: seeded and quick, unless `PROPERTY_SCALE=50` asks for 50 times the runs on a free seed. */
export function runs(count: number): { numRuns: number; seed?: number } {
  return scale ? { numRuns: count * Number(scale) } : { numRuns: count, seed: 1 };
}

/** The time that a property may take, beyond which it counts as hung. */
export const timeout = 30_000 * Number(scale ?? 1);
