// Numbers keys a block at a time, in a table so small and so sparse that a search is one load.
import { at, put } from '../../ndarray-core/kernels/lib/vector';

// The table starts with the number of keys and the code of a missing key plus one. Then come slots
// of 16 bytes: a key, and its code plus one, which is 0 while the slot is free.
const HEADER: usize = 16;

function numberAs<T>(
  n: i32,
  codes: usize,
  keys: usize,
  valid: usize,
  table: usize,
  bits: i32,
  seed: i32,
  firstRows: usize,
  start: i32,
): i32 {
  const most = 1 << (bits - 2);
  const mask = ((<usize>16) << bits) - 1;
  let count = load<i32>(table);
  for (let i = 0; i < n; i++) {
    let entry = table + 4;
    if (valid === 0 || at<u8>(valid, i) !== 0) {
      const key = <u64>at<T>(keys, i);
      // The multipliers are those of SplitMix64 (Steele, Lea and Flood, 2014).
      let hash = (key ^ <u64>seed) * 0xbf58476d1ce4e5b9;
      hash = (hash ^ (hash >> 32)) * 0x94d049bb133111eb;
      let slot = (<usize>(hash >> <u64>(64 - bits))) << 4;
      while (load<u64>(table + slot, HEADER) !== key && load<i32>(table + slot, HEADER + 8) !== 0) {
        slot = (slot + 16) & mask;
      }
      entry = table + slot + HEADER + 8;
      if (load<i32>(entry) === 0) store<u64>(entry - 8, key);
    }
    let code = load<i32>(entry);
    if (code === 0) {
      if (count === most) return -1;
      put<i32>(firstRows, count, start + i);
      code = ++count;
      store<i32>(entry, code);
    }
    put<i32>(codes, i, code - 1);
  }
  store<i32>(table, count);
  return count;
}

/**
 * Writes the codes of `n` keys, which are rows `start` and on, and the row of each new key. Returns
 * the number of keys so far, or -1 if they would fill more than a quarter of the 2^bits slots.
 */
export function numberKeys(
  wide: bool,
  n: i32,
  codes: usize,
  keys: usize,
  valid: usize,
  table: usize,
  bits: i32,
  seed: i32,
  firstRows: usize,
  start: i32,
): i32 {
  return wide
    ? numberAs<u64>(n, codes, keys, valid, table, bits, seed, firstRows, start)
    : numberAs<u32>(n, codes, keys, valid, table, bits, seed, firstRows, start);
}
