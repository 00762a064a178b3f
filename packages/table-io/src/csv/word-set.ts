/** A few words, to be recognised in bytes without decoding them. */
export class WordSet {
  private readonly words: Uint8Array[];
  /** For each first byte, a bit for each length modulo 32: most cells are ruled out by it. */
  private readonly lengths = new Int32Array(256);

  constructor(words: readonly string[]) {
    const encoder = new TextEncoder();
    this.words = words.filter((word) => word !== '').map((word) => encoder.encode(word));
    for (const word of this.words) this.lengths[word[0]] |= 1 << word.length;
  }

  has(bytes: Uint8Array, start: number, end: number): boolean {
    return (
      (this.lengths[bytes[start]] & (1 << (end - start))) !== 0 &&
      this.search(bytes, start, end - start)
    );
  }

  private search(bytes: Uint8Array, start: number, length: number): boolean {
    for (const word of this.words) {
      if (word.length !== length) continue;
      let same = 0;
      while (same < length && word[same] === bytes[start + same]) same++;
      if (same === length) return true;
    }
    return false;
  }
}
