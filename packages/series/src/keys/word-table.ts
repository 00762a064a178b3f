// The hash table behind grouping, joining, label lookup and counting. It numbers keys of up to 64
// bits from 0, in order of first appearance.
import { numberFewKeys } from './few-keys.ts';

/** A key for each row: one word, or two with the low one first. All missing rows are one key. */
export interface Words {
  readonly words: Int32Array;
  readonly wide: boolean;
  readonly valid: Uint8Array | null;
}

/** Keys that span no more than this, or than four times their number, index an array directly. */
const DIRECT_SPAN = 1024;

/** A slot holds the low word, the high word, and the code plus one; it is free while that is 0. */
const SLOT = 3;
const FIRST_KEYS = 8191;
const MAX_SLOTS = 2 ** 29;

/** Rows whose slots are fetched together. */
const BATCH = 256;

function hash(low: number, high: number, seed: number): number {
  // Two rounds of MurmurHash3's finalizer, each after taking in a word.
  let h = Math.imul(low ^ seed, 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 15) ^ high, 0xc2b2ae35);
  h = Math.imul(h ^ (h >>> 16), 0x85ebca6b);
  return h ^ (h >>> 15);
}

/** The least key and the span of all, if they are int32s within `limit` of one another. */
function narrowRange({ words, wide }: Words, limit: number): [number, number] | undefined {
  const step = wide ? 2 : 1;
  let least = words[0] | 0;
  let most = least;
  for (let i = 0; i < words.length; i += step) {
    const low = words[i];
    if (wide && words[i + 1] !== low >> 31) return undefined;
    if (low < least) least = low;
    if (low > most) most = low;
  }
  return most - least < limit ? [least, most - least + 1] : undefined;
}

export class WordTable {
  /** The number of distinct keys. */
  count = 0;
  /** Keeps the compiler from dropping loads that are made only to warm the cache. */
  loaded = 0;
  private missingCode = -1;
  private slots: Int32Array;
  /** The key of the first slot, if keys index the slots directly. */
  private readonly least: number | undefined;
  /** No input can be made to collide without knowing it. It never shows in a result. */
  private readonly seed = (Math.random() * 2 ** 32) | 0;

  /** Takes in all of `keys`, and writes the code of each to `codes`. */
  constructor(all: Words, allCodes: Int32Array) {
    // If the kernel could number all rows, only the distinct keys are left to take in.
    const distinct = numberFewKeys(all, allCodes, this.seed);
    const keys = distinct ?? all;
    const codes = distinct ? new Int32Array(keys.words.length / (keys.wide ? 2 : 1)) : allCodes;
    const range = narrowRange(keys, Math.min(Math.max(DIRECT_SPAN, 4 * codes.length), MAX_SLOTS));
    this.least = range?.[0];
    const size = 2 ** Math.ceil(Math.log2(2 * Math.min(codes.length, FIRST_KEYS) + 2));
    this.slots = new Int32Array(range ? range[1] : SLOT * size);
    if (range) this.addDirect(keys, codes, range[0]);
    else for (let row = 0; row < codes.length; row += BATCH) this.addHashed(keys, codes, row);
  }

  /** Writes the code of each of `keys` to `codes`, or -1 for one that was not taken in. */
  find(keys: Words, codes: Int32Array): void {
    if (this.least !== undefined) this.findDirect(keys, codes, this.least);
    else for (let row = 0; row < codes.length; row += BATCH) this.findHashed(keys, codes, row);
    const { valid } = keys;
    if (valid) for (let i = 0; i < codes.length; i++) if (!valid[i]) codes[i] = this.missingCode;
  }

  private addDirect({ words, wide, valid }: Words, codes: Int32Array, least: number): void {
    const { slots } = this;
    const shift = wide ? 1 : 0;
    let count = 0;
    for (let i = 0; i < codes.length; i++) {
      if (valid !== null && valid[i] === 0) {
        if (this.missingCode < 0) this.missingCode = count++;
        codes[i] = this.missingCode;
        continue;
      }
      const slot = (words[i << shift] - least) | 0;
      if (slots[slot] === 0) slots[slot] = ++count;
      codes[i] = slots[slot] - 1;
    }
    this.count = count;
  }

  private findDirect({ words, wide }: Words, codes: Int32Array, least: number): void {
    const { slots } = this;
    const shift = wide ? 1 : 0;
    for (let i = 0; i < codes.length; i++) {
      const low = words[i << shift];
      const slot = (low - least) >>> 0;
      const inRange = slot < slots.length && (!wide || words[2 * i + 1] === low >> 31);
      codes[i] = inRange ? slots[slot] - 1 : -1;
    }
  }

  /**
   * Leaves in `codes` the slot at which the search for each row of a batch starts. Loading them all
   * here, with no branch on what comes, lets the processor wait for many cache misses at once.
   */
  private locate({ words, wide }: Words, codes: Int32Array, start: number, end: number): void {
    const { slots, seed } = this;
    const mask = slots.length / SLOT - 1;
    for (let i = start; i < end; i++) {
      codes[i] =
        (wide ? hash(words[2 * i], words[2 * i + 1], seed) : hash(words[i], 0, seed)) & mask;
    }
    let loaded = 0;
    for (let i = start; i < end; i++) loaded ^= slots[SLOT * codes[i] + 2];
    this.loaded = loaded;
  }

  private addHashed(keys: Words, codes: Int32Array, start: number): void {
    const end = Math.min(start + BATCH, codes.length);
    let { count } = this;
    if (2 * (count + end - start) > this.slots.length / SLOT) {
      this.grow(count > 0.9 * start ? codes.length : 2 * count);
    }
    this.locate(keys, codes, start, end);
    const { words, wide, valid } = keys;
    const { slots } = this;
    for (let i = start; i < end; i++) {
      if (valid !== null && valid[i] === 0) {
        if (this.missingCode < 0) this.missingCode = count++;
        codes[i] = this.missingCode;
        continue;
      }
      const low = wide ? words[2 * i] : words[i];
      const high = wide ? words[2 * i + 1] : 0;
      const at = probe(slots, codes[i], low, high);
      if (slots[at + 2] === 0) {
        slots[at] = low;
        slots[at + 1] = high;
        slots[at + 2] = ++count;
      }
      codes[i] = slots[at + 2] - 1;
    }
    this.count = count;
  }

  private findHashed(keys: Words, codes: Int32Array, start: number): void {
    const end = Math.min(start + BATCH, codes.length);
    this.locate(keys, codes, start, end);
    const { words, wide } = keys;
    const { slots } = this;
    for (let i = start; i < end; i++) {
      const low = wide ? words[2 * i] : words[i];
      const high = wide ? words[2 * i + 1] : 0;
      codes[i] = slots[probe(slots, codes[i], low, high) + 2] - 1;
    }
  }

  /** Grows towards room for `expected` keys: at least twofold, and at most 32-fold. */
  private grow(expected: number): void {
    const { slots: old, seed } = this;
    const before = old.length / SLOT;
    if (before === MAX_SLOTS) throw new RangeError(`the limit is ${MAX_SLOTS / 2} distinct keys`);
    let size = 2 * before;
    while (size < 2 * expected && size < Math.min(32 * before, MAX_SLOTS)) size *= 2;
    const slots = new Int32Array(SLOT * size);
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 2] === 0) continue;
      const low = old[from];
      const high = old[from + 1];
      const at = probe(slots, hash(low, high, seed) & (size - 1), low, high);
      slots[at] = low;
      slots[at + 1] = high;
      slots[at + 2] = old[from + 2];
    }
    this.slots = slots;
  }
}

/** Searches from `slot` on for the place that holds a key, or the free one in which it belongs. */
function probe(slots: Int32Array, slot: number, low: number, high: number): number {
  let at = SLOT * slot;
  while (slots[at + 2] !== 0 && (slots[at] !== low || slots[at + 1] !== high)) {
    at += SLOT;
    if (at === slots.length) at = 0;
  }
  return at;
}
