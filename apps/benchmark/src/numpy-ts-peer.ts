import { type DType, frombuffer, NDArray } from '@ndkit/ndarray-core';
import * as np from 'numpy-ts';
import type { JsPeer } from './case.ts';

/** The arrays among a case's inputs, as numpy-ts's own. */
type TheirInputs = Record<string, np.NDArray>;

/** Some work in numpy-ts. */
export type TheirWork<Result = unknown> = (library: typeof np, inputs: TheirInputs) => Result;

interface Options<Result> extends Pick<JsPeer<object>, 'tolerance' | 'digest'> {
  /** Picks, untimed, what is compared with our result. */
  compare?(result: Awaited<Result>, inputs: TheirInputs): unknown;
  /** The dtype of our result, where theirs has another: its counts and indices are often floats. */
  dtype?: DType;
}

// Arrays that do not fit its heap, by default 256 MiB, fall back to slower JavaScript loops.
np.configureWasm({ maxMemory: 1.5 * 2 ** 30 });

function toTheirs(value: NDArray): np.NDArray {
  if (value.ndim > 1 && !value.flags.cContiguous) return np.transpose(toTheirs(value.T));
  const result = np.zeros([...value.shape], value.dtype);
  result.data.set(value.flatten().data as never);
  return result;
}

function toOurs(value: unknown, dtype?: DType): unknown {
  if (Array.isArray(value)) return value.map((item) => toOurs(item, dtype));
  if (!(value instanceof np.NDArrayCore)) return typeof value === 'bigint' ? Number(value) : value;
  const flat = np.flatten(value);
  const data = flat.data.slice() as Float64Array;
  flat.dispose();
  const shape = [...value.shape];
  return frombuffer(data, { dtype: value.dtype, shape }).astype(dtype ?? value.dtype);
}

/** Frees a result: an array, or a list or object of them. */
function dispose(value: unknown): void {
  if (value instanceof np.NDArrayCore) value.dispose();
  else if (typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)) {
    for (const part of Array.isArray(value) ? value : Object.values(value)) {
      if (part instanceof np.NDArrayCore) part.dispose();
    }
  }
}

function whenReady<T>(value: T, use: (ready: Awaited<T>) => unknown): unknown {
  return value instanceof Promise ? value.then(use) : use(value as Awaited<T>);
}

/** Indices as a plain list, which several of its functions take fastest. */
export const listOf = (a: np.NDArray): number[] => Array.from(a.data as BigInt64Array, Number);

/** Like {@link numpyTs}, but `prepare` is untimed, and returns the work to time. */
export function preparedNumpyTs<Result>(
  prepare: TheirWork<() => Result>,
  { compare = (result) => result, dtype, ...peer }: Options<Result> = {},
): JsPeer<object> {
  return {
    name: 'numpy-ts',
    ...peer,
    prepare(inputs) {
      const arrays = Object.entries(inputs).filter(([, value]) => value instanceof NDArray);
      const theirs = Object.fromEntries(arrays.map(([name, a]) => [name, toTheirs(a)]));
      const work = prepare(np, theirs);
      const convert = (value: Awaited<Result>): unknown => {
        const ours = toOurs(compare(value, theirs), dtype);
        dispose(value);
        return ours;
      };
      return {
        run: () => whenReady(work(), dispose),
        result: () => whenReady(work(), convert),
        dispose: () => dispose(theirs),
      };
    },
  };
}

/** numpy-ts as a peer. It gets the inputs as its own arrays, and its results are disposed of. */
export function numpyTs<Result>(
  work: TheirWork<Result>,
  options?: Options<Result>,
): JsPeer<object> {
  return preparedNumpyTs((library, inputs) => () => work(library, inputs), options);
}
