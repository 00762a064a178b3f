// Unbiased integers in [0, last]. NumPy uses two methods, and a draw depends on which.
import { generate, HAS_SPARE, multiplyHigh, SPARE } from './pcg';
import { next32, next64 } from './source';

// Dtypes of fewer than 32 bits share one 32-bit draw, within one call of `integers`.
let narrowBits: u32 = 0;
let narrowCount: u32 = 0;

/** Ends a call of `integers`: the rest of its last 32 bits is thrown away. */
export function dropNarrowBits(): void {
  narrowCount = 0;
}

// @inline
function nextBits(width: u32): u64 {
  if (width === 32) return next32();
  if (narrowCount === 0) {
    narrowBits = next32();
    narrowCount = 32;
  }
  const bits = narrowBits & ((1 << width) - 1);
  narrowBits >>= width;
  narrowCount -= width;
  return bits;
}

function lemire64(span: u64): u64 {
  let word = next64();
  if (span === 0) return word; // 2^64 has wrapped
  while (word * span < span && word * span < (0 - span) % span) word = next64();
  return multiplyHigh(word, span);
}

/**
 * D. Lemire, "Fast Random Integer Generation in an Interval" (2019): the high part of
 * `bits * span`, redrawn while the low part is under 2^width mod span. `width` is 1, 8, 16 or 32.
 */
export function lemire(last: u64, width: u32): u64 {
  if (last === 0) return 0;
  const span = last + 1;
  if (last > 0xffffffff) return lemire64(span);
  const modulus = (<u64>1) << width;
  while (true) {
    const product = nextBits(width) * span;
    const low = product & (modulus - 1);
    if (low >= span || low >= modulus % span) return product >> width;
  }
}

/** Draws as many bits as `last` has, until they do not exceed it. */
export function masked(last: u32): u32 {
  if (last === 0) return 0;
  const mask = u32.MAX_VALUE >> clz(last);
  let value = next32() & mask;
  while (value > last) value = next32() & mask;
  return value;
}

/** Scales 32-bit chunks four at a time, up to the first four with a refusal. Counts the fours. */
// @inline
function scaleFours<T>(
  to: usize,
  from: usize,
  end: usize,
  first: u64,
  last: u32,
  threshold: u32,
): usize {
  const spans = i32x4.splat(last + 1);
  const lasts = i32x4.splat(last);
  const thresholds = i32x4.splat(threshold);
  const firsts = v128.splat<T>(<T>first);
  let fours: usize = 0;
  for (const all = (end - from) >> 4; fours < all; fours++) {
    const bits = v128.load(from + 16 * fours);
    if (v128.any_true(i32x4.lt_u(i32x4.mul(bits, spans), thresholds))) break;
    // bits * last + bits, because the span may be 2^32.
    const a = i64x2.add(i64x2.extmul_low_i32x4_u(bits, lasts), i64x2.extend_low_i32x4_u(bits));
    const b = i64x2.add(i64x2.extmul_high_i32x4_u(bits, lasts), i64x2.extend_high_i32x4_u(bits));
    if (sizeof<T>() === 4) {
      v128.store(to + 16 * fours, i32x4.add(firsts, v128.shuffle<i32>(a, b, 1, 3, 5, 7)));
    } else {
      v128.store(to + 32 * fours, i64x2.add(firsts, i64x2.shr_u(a, 32)));
      v128.store(to + 32 * fours, i64x2.add(firsts, i64x2.shr_u(b, 32)), 16);
    }
  }
  return fours;
}

/**
 * Writes `n` draws of `first + lemire(last)` as `T`, each from a `Chunk` of the stream. A draw takes
 * at least one chunk, so whole words can be generated in bulk, at the far end of `out`.
 */
export function fillLemire<T, Chunk>(n: i32, out: usize, first: u64, last: u64): void {
  const width = 8 * <u32>sizeof<Chunk>();
  const span = last + 1;
  const inChunks = last > 0 && last <= 0xffffffff;
  const threshold = inChunks ? ((<u64>1) << width) % span : 0;
  const rarelyRefuses = threshold < 0x4000000; // 1 in 64
  const end = out + <usize>n * sizeof<T>();
  for (let to = out; to < end; ) {
    const words = (((end - to) / sizeof<T>()) * sizeof<Chunk>()) >> 3;
    if (!inChunks || words === 0 || narrowCount > 0 || load<bool>(HAS_SPARE)) {
      store<T>(to, <T>(first + lemire(last, width)));
      to += sizeof<T>();
      continue;
    }
    generate<u64>(<i32>words, end - 8 * words);
    store<u32>(SPARE, load<u32>(end - 4)); // spent, but NumPy's state still shows it
    for (let from = end - 8 * words; from < end; from += sizeof<Chunk>()) {
      if (sizeof<Chunk>() === 4 && rarelyRefuses) {
        const fours = scaleFours<T>(to, from, end, first, <u32>last, <u32>threshold);
        to += fours * 4 * sizeof<T>();
        from += fours * 16;
        if (from === end) break;
      }
      const product = <u64>load<Chunk>(from) * span;
      store<T>(to, <T>(first + (product >> width)));
      if (<u64>(<Chunk>product) >= threshold) to += sizeof<T>();
    }
  }
}
