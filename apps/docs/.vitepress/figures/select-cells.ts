import { get } from '@ndkit/indexing';
import { arange, arrayRepr } from '@ndkit/ndarray-core';

/** Each cell holds its own flat index, so a result's values tell which cells it came from. */
const y = arange(35).reshape([5, 7]);

export const CELLS: number[] = y.ravel().tolist() as number[];

export const SAMPLE_INDICES: string[] = [
  '1:5:2, ::3',
  '..., -1',
  '::-1, 2:4',
  '[0, 2, 4], 1:3',
  '[0, 2, 4], [0, 1, 2]',
  '[[0], [4]], [0, 6]',
  '[True, False, False, True, False]',
];

export interface Selection {
  cells: Set<number>;
  /** What kind of result the index gives, or the name of its error. */
  summary: string;
  /** The result as NumPy prints it, or the error's message. */
  detail: string;
  failed: boolean;
}

export function selectCells(index: string): Selection {
  try {
    const result = get(y, index);
    const kind = result.data.buffer === y.data.buffer ? 'view' : 'copy';
    return {
      cells: new Set(result.ravel().tolist() as number[]),
      summary: `A ${kind} of shape [${result.shape.join(', ')}]`,
      detail: arrayRepr(result),
      failed: false,
    };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return { cells: new Set(), summary: error.name, detail: error.message, failed: true };
  }
}
