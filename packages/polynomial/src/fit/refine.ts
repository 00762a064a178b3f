import type { NDArray } from '@ndkit/ndarray-core';
import {
  BlockReader,
  BlockWriter,
  blockSize,
  heap,
  scratchSlot,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { refineKernels } from '../generated/refine.ts';
import type { Solution } from './least-squares.ts';
import type { Samples } from './samples.ts';

/** Refinement costs several fits' time, which for this many values is still slight. */
const FEW_VALUES = 1000;

/** From this condition number on, QR alone loses enough digits to be worth that time. */
const POOR_CONDITION = 1e5;

/** Past this one, a step could make matters worse. */
const HOPELESS_CONDITION = 1e14;

function isWorthRefining({ y }: Samples, { coefficients, diagnostics }: Solution): boolean {
  const { rank, singularValues } = diagnostics;
  if (coefficients.dtype !== 'float64' || rank < coefficients.shape[0]) return false;
  const condition = singularValues.item(0) / singularValues.item(rank - 1);
  return condition < HOPELESS_CONDITION && (y.size <= FEW_VALUES || condition >= POOR_CONDITION);
}

/** Wins back, in place, the digits that the condition of a real fit in powers of x has cost. */
export function refine(samples: Samples, solution: Solution): void {
  if (!isWorthRefining(samples, solution)) return;
  const { x, y, w } = samples;
  const [n, k] = solution.coefficients.shape;
  const { include, correct } = refineKernels();
  const block = blockSize(x.size);
  const load = (a: NDArray): number => new BlockReader(a, 'float64', a.size).read(a.size);
  withScratch(() => {
    const all = solution.coefficients.T;
    const [first, r, factors] = [all, solution.r.T, solution.factors].map(load);
    const [points, values] = [x, y.T].map((a) => new BlockReader(a, 'float64', block));
    const weights = w && new BlockReader(w, 'float64', block);
    const sums = scratchSlot(n, 32);
    for (let column = 0; column < k; column++) {
      const c = first + 8 * n * column;
      heap('uint8').fill(0, sums, sums + 32 * n);
      points.seek(0);
      weights?.seek(0);
      for (let done = 0; done < x.size; done += block) {
        const count = Math.min(block, x.size - done);
        include(
          n,
          c,
          count,
          points.read(count),
          values.read(count),
          weights?.read(count) ?? 0,
          sums,
        );
      }
      correct(n, c, r, factors, sums);
    }
    new BlockWriter(all, 'float64', 0).write(n * k, first);
  });
}
