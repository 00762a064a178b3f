import { allocate, innerWord, isValid, type StringBuffers, sizeOf, wordsOf } from './buffers.ts';
import { sameBytes } from './compare.ts';

// A slot is four int32s, so that a probe needs no other array before it reaches the text.
const HASH = 0;
const CODE = 1; // plus one: 0 marks an empty slot
const START = 2;
const LENGTH = 3;
const SLOT = 4;

const FIRST_SLOTS = 64;

/** While it fits a cache, a table stays at most an eighth full: few probes then meet another key. */
const SPARSE_SLOTS = 16384;

/** 2^32 over the golden ratio: Knuth's multiplier. */
const GOLDEN = 0x9e3779b1 | 0;

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, GOLDEN);
  return product ^ (product >>> 15);
}

function hashBytes(words: DataView, start: number, length: number, seed: number): number {
  const first = Math.imul(length, GOLDEN) ^ seed;
  if (length < 4 || length > 16) return hashByLoop(words, start, length, first);
  const last = start + length - 4;
  const inner = innerWord(length);
  const head = mix(mix(first, words.getInt32(start, true)), words.getInt32(start + inner, true));
  return mix(mix(mix(head, words.getInt32(last - inner, true)), words.getInt32(last, true)), 0);
}

function hashByLoop(words: DataView, start: number, length: number, first: number): number {
  let hash = first;
  let k = 0;
  for (; k + 4 <= length; k += 4) hash = mix(hash, words.getInt32(start + k, true));
  for (; k < length; k++) hash = mix(hash, words.getUint8(start + k));
  return mix(hash, 0);
}

/** A hash table of the distinct values of some rows, with linear probing. It copies no text. */
export class RowTable {
  private readonly rows: StringBuffers;
  private readonly words: DataView;
  /** Keeps a fixed input from always colliding. No result depends on it. */
  private readonly seed = (Math.random() * 2 ** 30) | 0;
  private slots: Int32Array = new Int32Array(FIRST_SLOTS * SLOT);
  /** The first row of each code. A table is at most half full. */
  private first = new Int32Array(FIRST_SLOTS / 2);
  private count = 0;
  private firstMissing = -1;

  constructor(rows: StringBuffers) {
    this.rows = rows;
    this.words = wordsOf(rows.data);
  }

  /** Enters every row, and returns their codes, given in order of appearance; -1 if missing. */
  addAll(): Int32Array {
    const { words, seed } = this;
    const { offsets, validity } = this.rows;
    const codes = allocate('int32', sizeOf(this.rows));
    for (let row = 0; row < codes.length; row++) {
      if (!isValid(validity, row)) {
        codes[row] = -1;
        if (this.firstMissing < 0) this.firstMissing = row;
        continue;
      }
      const start = offsets[row];
      const length = offsets[row + 1] - start;
      const hash = hashBytes(words, start, length, seed);
      const slot = this.probe(hash, words, start, length);
      const code = this.slots[slot + CODE] - 1;
      codes[row] = code >= 0 ? code : this.insert(slot, hash, row);
    }
    return codes;
  }

  /** The first row that has each code. */
  firstRows(): Int32Array {
    return this.first.subarray(0, this.count);
  }

  /** For each of `keys`, the first row entered that equals it, or -1. */
  findAll(keys: StringBuffers): Int32Array {
    const { slots, first, seed } = this;
    const { offsets, validity } = keys;
    const words = wordsOf(keys.data);
    const found = allocate('int32', sizeOf(keys));
    for (let row = 0; row < found.length; row++) {
      if (!isValid(validity, row)) {
        found[row] = this.firstMissing;
        continue;
      }
      const start = offsets[row];
      const length = offsets[row + 1] - start;
      const slot = this.probe(hashBytes(words, start, length, seed), words, start, length);
      found[row] = slots[slot + CODE] === 0 ? -1 : first[slots[slot + CODE] - 1];
    }
    return found;
  }

  /** The slot that holds this text, or the empty one where it belongs. */
  private probe(hash: number, words: DataView, start: number, length: number): number {
    const { slots } = this;
    const mask = slots.length - SLOT;
    for (let slot = hash & mask; ; slot = (slot + SLOT) & mask) {
      if (slots[slot + CODE] === 0) return slot;
      const alike = slots[slot + HASH] === hash && slots[slot + LENGTH] === length;
      if (alike && sameBytes(this.words, slots[slot + START], words, start, length)) return slot;
    }
  }

  private insert(slot: number, hash: number, row: number): number {
    const { slots, count } = this;
    const { offsets } = this.rows;
    slots[slot + HASH] = hash;
    slots[slot + CODE] = count + 1;
    slots[slot + START] = offsets[row];
    slots[slot + LENGTH] = offsets[row + 1] - offsets[row];
    this.first[count] = row;
    const capacity = slots.length / SLOT;
    if (++this.count * (capacity < SPARSE_SLOTS ? 8 : 2) >= capacity) this.grow();
    return count;
  }

  private grow(): void {
    const old = this.slots;
    const slots = allocate('int32', 2 * old.length).fill(0);
    const mask = slots.length - SLOT;
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + CODE] === 0) continue;
      let slot = old[from + HASH] & mask;
      while (slots[slot + CODE] !== 0) slot = (slot + SLOT) & mask;
      for (let k = 0; k < SLOT; k++) slots[slot + k] = old[from + k];
    }
    const first = new Int32Array(2 * this.first.length);
    first.set(this.first);
    this.slots = slots;
    this.first = first;
  }
}
