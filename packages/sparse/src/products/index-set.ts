import { positions } from '../structure/compressed.ts';

/** The place of the lowest set bit. */
const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

/**
 * A set of indices that gives them back in ascending order, with no sorting. It is a tree of
 * bitmaps: a bit for each index, one for each word of those that is in use, and so on again.
 */
export class IndexSet {
  private readonly leaves: Int32Array;
  private readonly twigs: Int32Array;
  private readonly branches: Int32Array;
  /** The words of `branches` that are in use. */
  private readonly used: number[] = [];

  /** Indices are below `length`. */
  constructor(length: number) {
    this.leaves = positions((length >>> 5) + 1, true)[1];
    this.twigs = positions((length >>> 10) + 1, true)[1];
    this.branches = positions((length >>> 15) + 1, true)[1];
  }

  /** Adds `indices[start:end]`. */
  add(indices: Int32Array, start: number, end: number): void {
    const { leaves, twigs } = this;
    for (let k = start; k < end; k++) {
      const index = indices[k];
      const twig = twigs[index >> 10];
      leaves[index >> 5] |= 1 << index;
      twigs[index >> 10] = twig | (1 << (index >> 5));
      if (twig === 0) this.addTwig(index >> 10);
    }
  }

  /** Moves all the indices to `out`, from `at` on, and returns where they end. */
  drain(out: Int32Array, at: number): number {
    const { leaves, twigs, branches, used } = this;
    let next = at;
    if (used.length > 1) used.sort((a, b) => b - a);
    for (let branch = used.pop(); branch !== undefined; branch = used.pop()) {
      for (let high = branches[branch]; high !== 0; high &= high - 1) {
        const twig = (branch << 5) | lowestBit(high);
        for (let middle = twigs[twig]; middle !== 0; middle &= middle - 1) {
          const leaf = (twig << 5) | lowestBit(middle);
          for (let low = leaves[leaf]; low !== 0; low &= low - 1) {
            out[next++] = (leaf << 5) | lowestBit(low);
          }
          leaves[leaf] = 0;
        }
        twigs[twig] = 0;
      }
      branches[branch] = 0;
    }
    return next;
  }

  private addTwig(twig: number): void {
    if (this.branches[twig >> 5] === 0) this.used.push(twig >> 5);
    this.branches[twig >> 5] |= 1 << twig;
  }
}
