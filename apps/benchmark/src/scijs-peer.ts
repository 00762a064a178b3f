import { asarray, type NDArray } from '@ndkit/ndarray-core';
import ndarray, { type NdArray } from 'ndarray';
import ops from 'ndarray-ops';
import type { JsPeer } from './case.ts';

type Floats = Float32Array | Float64Array;

/**
 * scijs ndarray as a peer. It has no results of its own, so `work` gets a reused `out`, shaped like
 * the first input, and returns either that or a number.
 */
export function scijs<Inputs extends Record<string, NDArray>>(
  work: (
    library: typeof ops,
    inputs: Record<keyof Inputs, NdArray>,
    out: NdArray,
  ) => NdArray | number,
): JsPeer<Inputs> {
  const toTheirs = (a: NDArray): NdArray => ndarray(a.flatten().data as Floats, [...a.shape]);
  return {
    name: 'scijs ndarray',
    prepare(inputs) {
      const entries = Object.entries(inputs).map(([name, a]) => [name, toTheirs(a)] as const);
      const theirs = Object.fromEntries(entries) as Record<keyof Inputs, NdArray>;
      const out = toTheirs(Object.values(inputs)[0]);
      const run = (): NdArray | number => work(ops, theirs, out);
      const result = (): unknown => {
        const value = run();
        return typeof value === 'number'
          ? value
          : asarray((value.data as Floats).slice()).reshape(value.shape);
      };
      return { run, result };
    },
  };
}
