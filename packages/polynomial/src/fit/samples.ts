import { type ArrayLike, asarray, type NDArray } from '@ndkit/ndarray-core';
import { describeShape } from '@ndkit/ndarray-core/kernel';

/** The checked data of a fit: m points, m values or rows of values, and perhaps m weights. */
export interface Samples {
  readonly x: NDArray;
  readonly y: NDArray;
  readonly w?: NDArray;
}

export function asSamples(x: ArrayLike, y: ArrayLike, w: ArrayLike | undefined): Samples {
  const samples = { x: asarray(x), y: asarray(y), w: w === undefined ? w : asarray(w) };
  const m = samples.x.size;
  const refuse = (name: keyof Samples, expected: string): never => {
    const shape = describeShape(samples[name]?.shape ?? []);
    throw new TypeError(`${name} must ${expected}; got shape ${shape}`);
  };
  if (samples.x.ndim !== 1 || m === 0) refuse('x', 'be 1-D and not empty');
  if (samples.y.ndim > 2 || samples.y.shape[0] !== m)
    refuse('y', `have shape (${m},) or (${m}, k), to match x`);
  if (samples.w && (samples.w.ndim !== 1 || samples.w.size !== m))
    refuse('w', `have shape (${m},), to match x`);
  return samples;
}
