// @inline
function byteAt(table: usize, code: usize): u32 {
  return load<u8>(table + <usize>load<i32>(code));
}

// @inline
function fourBytes(table: usize, codes: usize): u32 {
  const low = byteAt(table, codes) | (byteAt(table, codes + 4) << 8);
  return low | (byteAt(table, codes + 8) << 16) | (byteAt(table, codes + 12) << 24);
}

/** out[i] = table[codes[i]], in bytes. A code may be -1, so a byte must lie before `table`. */
export function lookUpBytes(n: i32, out: usize, codes: usize, table: usize): void {
  const end = out + <usize>n;
  for (; out + 16 <= end; out += 16, codes += 64) {
    store<u32>(out, fourBytes(table, codes));
    store<u32>(out, fourBytes(table, codes + 16), 4);
    store<u32>(out, fourBytes(table, codes + 32), 8);
    store<u32>(out, fourBytes(table, codes + 48), 12);
  }
  // The padding of the slot holds no codes, so it must not be looked up.
  for (; out < end; out++, codes += 4) store<u8>(out, byteAt(table, codes));
}
