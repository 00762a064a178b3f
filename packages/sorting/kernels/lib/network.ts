// Sorts short lanes side by side. Batcher's merge exchange (Knuth, vol. 3, algorithm 5.2.2M) compares
// the same places whatever the keys, so it has no branch to mispredict, and a vector serves two lanes.

/** So many lanes are sorted at once. */
export const NETWORK_LANES = 16;

/** Above this length a radix sort is faster. */
export const LONGEST_NETWORK = 256;

/** A row of the table holds the key at one place of every lane. */
const ROW_BYTES: usize = 8 * NETWORK_LANES;

/** Writes two pairs of keys, turned about their diagonal. */
// @inline
function transposePairs(to: usize, toStep: usize, from: usize, fromStep: usize): void {
  const a = v128.load(from);
  const b = v128.load(from + fromStep);
  v128.store(to, v128.shuffle<i64>(a, b, 0, 2));
  v128.store(to + toStep, v128.shuffle<i64>(a, b, 1, 3));
}

/** Transposes at least two rows and columns of keys. Where there is an odd number, squares overlap. */
function transpose(to: usize, from: usize, rows: usize, columns: usize): void {
  const toStep = 8 * rows;
  const fromStep = 8 * columns;
  for (let row: usize = 0; row < rows; row += 2) {
    const i = min(row, rows - 2);
    let p = from + i * fromStep;
    let q = to + 8 * i;
    const last = p + fromStep - 16;
    for (; p < last; p += 16, q += 2 * toStep) transposePairs(q, toStep, p, fromStep);
    transposePairs(p === last ? q : q - toStep, toStep, last, fromStep);
  }
}

/** Puts the lesser of each of four pairs of keys at `low`. */
// @inline
function orderFour(low: usize, high: usize): void {
  const a = v128.load(low);
  const b = v128.load(high);
  const c = v128.load(low, 16);
  const d = v128.load(high, 16);
  const first = v128.and(v128.xor(a, b), i64x2.gt_s(a, b));
  const second = v128.and(v128.xor(c, d), i64x2.gt_s(c, d));
  v128.store(low, v128.xor(a, first));
  v128.store(low, v128.xor(c, second), 16);
  v128.store(high, v128.xor(b, first));
  v128.store(high, v128.xor(d, second), 16);
}

/** Orders each row whose `bit` is as in `first` with the row `distance` further on. */
// @inline
function exchange(table: usize, n: usize, first: usize, bit: usize, distance: usize): void {
  for (let i = first; i + distance < n; i = (((i | bit) + 1) & ~bit) | first) {
    const low = table + i * ROW_BYTES;
    const high = low + distance * ROW_BYTES;
    orderFour(low, high);
    orderFour(low + 32, high + 32);
    orderFour(low + 64, high + 64);
    orderFour(low + 96, high + 96);
  }
}

/** Sorts `NETWORK_LANES` lanes of `n` keys, at least two, using room for as many at `table`. */
export function sortSideBySide(keys: usize, n: usize, table: usize): void {
  transpose(table, keys, NETWORK_LANES, n);
  const top = (<usize>1) << (31 - clz(n - 1));
  for (let bit = top; bit > 0; bit >>= 1) {
    exchange(table, n, 0, bit, bit);
    for (let q = top; q > bit; q >>= 1) exchange(table, n, bit, bit, q - bit);
  }
  transpose(keys, table, n, NETWORK_LANES);
}
