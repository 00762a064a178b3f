// M. E. O'Neill, "Developing a seed_seq Alternative" (2015), with the constants of its `seed_seq_fe`.

/** A 32-bit hash whose multiplier moves on with each value. */
function runningHash(start: number, step: number): (value: number) => number {
  let multiplier = start;
  return (value) => {
    const masked = value ^ multiplier;
    multiplier = Math.imul(multiplier, step);
    const product = Math.imul(masked, multiplier);
    return product ^ (product >>> 16);
  };
}

/** Mixes `words` into a pool, so that every bit of the pool depends on every bit of them. */
export function mixPool(words: readonly number[], poolSize: number): Uint32Array {
  const hash = runningHash(0x43b0d7e5, 0x931e8875);
  const pool = new Uint32Array(poolSize).map((_, i) => hash(words[i] ?? 0));
  for (let from = 0; from < Math.max(poolSize, words.length); from++) {
    for (let to = 0; to < poolSize; to++) {
      if (to === from) continue;
      const hashed = hash(from < poolSize ? pool[from] : words[from]);
      const mixed = Math.imul(0xca01f9dd, pool[to]) - Math.imul(0x4973f715, hashed);
      pool[to] = mixed ^ (mixed >>> 16);
    }
  }
  return pool;
}

/** Fills `words` by hashing the pool, round and round. */
export function expandPool(pool: Uint32Array, words: Uint32Array): void {
  const hash = runningHash(0x8b51f9dd, 0x58f38ded);
  for (let i = 0; i < words.length; i++) words[i] = hash(pool[i % pool.length]);
}
