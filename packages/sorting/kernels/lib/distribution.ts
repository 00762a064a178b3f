// A most-significant-digit radix sort of int64 keys, whose digit is fitted to each bucket's range.
//
// Work is linear for every input. A level removes at least 6 of the 64 bits from the range of each
// bucket, so a key is distributed at most 11 times, and insertion moves it past at most
// `SMALL_BUCKET` others.
import { at, put } from '../../../ndarray-core/kernels/lib/vector';
import { insertionSort } from './insertion';
import { bitsOfRange, isAscending, keyRange } from './key-range';

const SMALL_BUCKET = 24;
const MIN_DIGIT_BITS = 6;
const MAX_DIGIT_BITS = 16;
const MAX_LEVELS = 11;

/** A bucket of this many keys is sorted within the second-level cache. */
const CACHED_BUCKET = 16384;

const COUNTS_BYTES: usize = 4 << MAX_DIGIT_BITS;

/** One counter for each digit; then a stack of the bounds of the buckets that need another level. */
let counts: usize = 0;

/** The next of the ascending int32 ranks that must be settled; 0 if all must. */
let nextRank: usize = 0;
let lane: usize = 0;
let distributed = 0;

/** The bytes that `sortKeys` needs at `workspace`, for `n` keys. */
export function workspaceBytes(n: i32): i32 {
  return <i32>COUNTS_BYTES + 8 * MAX_LEVELS * min(n / SMALL_BUCKET, 1 << MAX_DIGIT_BITS);
}

/** Tells whether a wanted rank lies among the `n` places at `target`. Ask in ascending order. */
// @inline
function isWanted(target: usize, n: i32): bool {
  if (nextRank === 0) return true;
  const start = <i32>((target - lane) >> 3);
  while (load<i32>(nextRank) < start) nextRank += 4;
  return load<i32>(nextRank) < start + n;
}

// @inline
function move(from: usize, to: usize, n: i32): void {
  if (from !== to) memory.copy(to, from, 8 * <usize>n);
}

// @inline
function counterOf(table: usize, key: i64, least: i64, shift: i64): usize {
  return table + 4 * <usize>((key - least) >>> shift);
}

/** Adds `step` to a counter, and returns what it held. */
// @inline
function advance(counter: usize, step: usize): usize {
  const before = load<usize>(counter);
  store<usize>(counter, before + step);
  return before;
}

function countDigits(keys: usize, n: i32, least: i64, shift: i64, digits: i32): void {
  const table = counts;
  memory.fill(table, 0, 4 * <usize>digits);
  let p = keys;
  for (const end = keys + 8 * <usize>(n & ~3); p < end; p += 32) {
    const a = counterOf(table, load<i64>(p), least, shift);
    const b = counterOf(table, load<i64>(p, 8), least, shift);
    const c = counterOf(table, load<i64>(p, 16), least, shift);
    const d = counterOf(table, load<i64>(p, 24), least, shift);
    advance(a, 1);
    advance(b, 1);
    advance(c, 1);
    advance(d, 1);
  }
  for (const end = keys + 8 * <usize>n; p < end; p += 8) {
    advance(counterOf(table, load<i64>(p), least, shift), 1);
  }
}

/** Joins neighbouring digits, unless a bucket would outgrow the cache. Fewer streams write faster. */
function halveDigits(digits: i32): bool {
  const table = counts;
  for (let d = 0; d < digits; d += 2) {
    if (at<i32>(table, d) + at<i32>(table, d + 1) > CACHED_BUCKET) return false;
  }
  for (let d = 0; d < digits; d += 2) {
    put<i32>(table, d >> 1, at<i32>(table, d) + at<i32>(table, d + 1));
  }
  return true;
}

/** Turns counts into addresses in `to`, and pushes the large buckets. Returns the stack's new top. */
function placeBuckets(to: usize, digits: i32, stack: usize): usize {
  let top = stack;
  let address = to;
  for (let p = counts, end = counts + 4 * <usize>digits; p < end; p += 4) {
    const count = load<i32>(p);
    store<usize>(p, address);
    if (count > SMALL_BUCKET) {
      store<usize>(top, address - to);
      store<i32>(top, count, 4);
      top += 8;
    }
    address += 8 * <usize>count;
  }
  return top;
}

function scatterKeys(keys: usize, n: i32, least: i64, shift: i64): void {
  const table = counts;
  let p = keys;
  for (const end = keys + 8 * <usize>(n & ~3); p < end; p += 32) {
    const a = load<i64>(p);
    const b = load<i64>(p, 8);
    const c = load<i64>(p, 16);
    const d = load<i64>(p, 24);
    const toA = advance(counterOf(table, a, least, shift), 8);
    const toB = advance(counterOf(table, b, least, shift), 8);
    const toC = advance(counterOf(table, c, least, shift), 8);
    const toD = advance(counterOf(table, d, least, shift), 8);
    store<i64>(toA, a);
    store<i64>(toB, b);
    store<i64>(toC, c);
    store<i64>(toD, d);
  }
  for (const end = keys + 8 * <usize>n; p < end; p += 8) {
    const key = load<i64>(p);
    store<i64>(advance(counterOf(table, key, least, shift), 8), key);
  }
}

/** Finishes a stretch of small buckets. */
// @inline
function finish(from: usize, target: usize, n: i32): void {
  if (isWanted(target, n)) insertionSort(from, target, n);
  else move(from, target, n);
}

/**
 * Moves keys into buckets at `to`, whose ends it leaves in `counts`. Returns the stack's new top, or
 * 0 if that has sorted them.
 */
function distribute(from: usize, to: usize, n: i32, stack: usize): usize {
  const range = keyRange(from, n);
  const least = i64x2.extract_lane(range, 0);
  const rangeBits = bitsOfRange(range);
  let bits = min(min(33 - clz(n), MAX_DIGIT_BITS), rangeBits);
  countDigits(from, n, least, rangeBits - bits, 1 << bits);
  if (n > 1 << MAX_DIGIT_BITS && bits < rangeBits) {
    while (bits > MIN_DIGIT_BITS && halveDigits(1 << bits)) bits--;
  }
  const top = placeBuckets(to, 1 << bits, stack);
  scatterKeys(from, n, least, rangeBits - bits);
  distributed += n;
  return bits === rangeBits ? 0 : top;
}

/** Sorts the keys at `from` into `target`, which is either `from` or `spare`. */
function sortBucket(from: usize, spare: usize, target: usize, n: i32, stack: usize): void {
  if (!isWanted(target, n) || isAscending(from, n)) {
    move(from, target, n);
    return;
  }
  const top = distribute(from, spare, n, stack);
  if (top === 0) {
    move(spare, target, n);
    return;
  }
  let done: usize = 0;
  for (let entry = stack; entry < top; entry += 8) {
    const start = load<usize>(entry);
    const count = load<i32>(entry, 4);
    finish(spare + done, target + done, <i32>((start - done) >> 3));
    sortBucket(spare + start, from + start, target + start, count, top);
    done = start + 8 * <usize>count;
  }
  finish(spare + done, target + done, n - <i32>(done >> 3));
}

/**
 * Sorts `n` keys in place, using room for as many at `spare`. Unless `ranks` is 0, it only
 * partitions them about those ascending int32 ranks, which end with one of `n` or more.
 * Returns how many times a key was distributed.
 */
export function sortKeys(keys: usize, n: i32, ranks: usize, spare: usize, workspace: usize): i32 {
  if (n <= SMALL_BUCKET) {
    insertionSort(keys, keys, n);
    return 0;
  }
  counts = workspace;
  nextRank = ranks;
  lane = keys;
  distributed = 0;
  sortBucket(keys, spare, keys, n, workspace + COUNTS_BYTES);
  return distributed;
}

/**
 * Takes the first step of `sortKeys`, and returns the number of pieces that it leaves at `spare`,
 * in order among themselves. Their bounds go to `cuts`, and all but the last have `least` keys or
 * more. With no pieces, `keys` are sorted.
 */
export function cut(
  keys: usize,
  n: i32,
  least: i32,
  cuts: usize,
  spare: usize,
  workspace: usize,
): i32 {
  if (isAscending(keys, n)) return 0;
  counts = workspace;
  if (distribute(keys, spare, n, workspace + COUNTS_BYTES) === 0) {
    move(spare, keys, n);
    return 0;
  }
  let pieces = 0;
  put<i32>(cuts, 0, 0);
  for (let digit = 0; at<i32>(cuts, pieces) < n; digit++) {
    const end = <i32>((at<usize>(counts, digit) - spare) >> 3);
    if (end === n || end - at<i32>(cuts, pieces) >= least) put<i32>(cuts, ++pieces, end);
  }
  return pieces;
}
