// Wasm reads a table only lane by lane. An index is the low bits of a key: those below `count`, which
// is a power of 2. Where an earlier stage has made the keys, they are best loaded from its field as
// scalars: taking them out of a register costs `exp` a tenth of its speed.

/** The low 32 bits of one lane of the vector at `keys`. */
// @inline
export function keyAt<T>(keys: usize, lane: usize): u32 {
  return load<u32>(keys + lane * sizeof<T>());
}

// @inline
function entryFor<T>(table: usize, count: u32, keys: usize, lane: usize): usize {
  return table + (keyAt<T>(keys, lane) & (count - 1)) * sizeof<T>();
}

/** From a table of single numbers, the one for each lane of the vector at `keys`. */
// @inline
export function gather<T>(table: usize, count: u32, keys: usize): v128 {
  let values = v128.load_splat<T>(entryFor<T>(table, count, keys, 0));
  values = v128.load_lane<T>(entryFor<T>(table, count, keys, 1), values, 1);
  if (sizeof<T>() === 4) {
    values = v128.load_lane<T>(entryFor<T>(table, count, keys, 2), values, 2);
    values = v128.load_lane<T>(entryFor<T>(table, count, keys, 3), values, 3);
  }
  return values;
}

/** From a table of pairs of float64, the pair for one key. */
// @inline
export function pairAt(table: usize, count: u32, key: u32): v128 {
  return v128.load(table + 16 * (key & (count - 1)));
}

/** The first numbers of two pairs. */
// @inline
export function firsts(low: v128, high: v128): v128 {
  return v128.shuffle<f64>(low, high, 0, 2);
}

/** The second numbers of two pairs. */
// @inline
export function seconds(low: v128, high: v128): v128 {
  return v128.shuffle<f64>(low, high, 1, 3);
}
