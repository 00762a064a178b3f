// Written as the loops of `move-loops.ts` are, but apart, so that a bundle without random access
// has only this one. Reach it through `copierFor`, which keeps each instance monomorphic.
import type { Elements } from '../dtype/table.ts';

/** Copies `rows` rows of `count` items, stepping through two typed arrays of one type. */
export default function copyStrided(
  to: Elements,
  toStart: number,
  toStep: number,
  toRowStep: number,
  from: Elements,
  fromStart: number,
  fromStep: number,
  fromRowStep: number,
  count: number,
  rows: number,
): void {
  for (let row = 0; row < rows; row++) {
    let t = toStart + row * toRowStep;
    let f = fromStart + row * fromRowStep;
    let left = count;
    for (; left & 3; left--, t += toStep, f += fromStep) to[t] = from[f];
    for (; left > 0; left -= 4, t += 4 * toStep, f += 4 * fromStep) {
      const a = from[f];
      const b = from[f + fromStep];
      const c = from[f + 2 * fromStep];
      const d = from[f + 3 * fromStep];
      to[t] = a;
      to[t + toStep] = b;
      to[t + 2 * toStep] = c;
      to[t + 3 * toStep] = d;
    }
  }
}
