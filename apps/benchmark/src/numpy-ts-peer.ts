import { asarray, type NDArray } from '@ndkit/ndarray-core';
import * as np from 'numpy-ts';
import type { JsPeer } from './case.ts';

type Theirs = np.NDArray;

function toTheirs(a: NDArray): Theirs {
  const result = np.zeros([...a.shape], a.dtype);
  result.data.set(a.flatten().data as never);
  return result;
}

function toOurs(value: unknown): unknown {
  if (!(value instanceof np.NDArray)) return value;
  const flat = value.flatten();
  const result = asarray(flat.data.slice(0, flat.size) as Float64Array).reshape(value.shape);
  flat.dispose();
  return result;
}

function dispose(value: unknown): void {
  if (value instanceof np.NDArray) value.dispose();
}

/** numpy-ts as a peer. It gets the inputs as its own arrays, and its results are disposed of. */
export function numpyTs<Inputs extends Record<string, NDArray>>(
  work: (library: typeof np, inputs: Record<keyof Inputs, Theirs>) => unknown,
): JsPeer<Inputs> {
  return {
    name: 'numpy-ts',
    prepare(inputs) {
      const entries = Object.entries(inputs).map(([name, a]) => [name, toTheirs(a)] as const);
      const theirs = Object.fromEntries(entries) as Record<keyof Inputs, Theirs>;
      return {
        run: () => dispose(work(np, theirs)),
        result() {
          const value = work(np, theirs);
          const ours = toOurs(value);
          dispose(value);
          return ours;
        },
        dispose: () => Object.values(theirs).forEach(dispose),
      };
    },
  };
}
