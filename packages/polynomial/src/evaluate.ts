import { handleFlags } from '@ndkit/errstate';
import { add, multiply, type NDArray, promoteTypes } from '@ndkit/ndarray-core';
import {
  allocateArray,
  BlockReader,
  blockSize,
  commonShape,
  dtypeInfo,
  mapBlocks,
  scratchSlot,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { type Basis, IDENTITY, type LinearMap, POWERS, recurrenceSlot } from './basis.ts';
import { evaluateKernels } from './generated/evaluate.ts';

/** The nanoseconds of one step of Horner's rule in float64. */
const TERM_COST = 0.12;

/**
 * Sums a series, given with its highest degree first, at every element of `x`. The two promote to
 * float64 or complex128, or for plain powers to float32 or complex64 too.
 */
export function sumSeries(
  caller: string,
  coefficients: NDArray,
  x: NDArray,
  basis: Basis,
  { offset, scale }: LinearMap,
): NDArray {
  const result = allocateArray(promoteTypes(coefficients.dtype, x.dtype), x.shape);
  const work = result.dtype === 'complex64' ? 'complex128' : result.dtype;
  const { code, itemsize } = dtypeInfo(work);
  const count = coefficients.size;
  const flags = withScratch(() => {
    const c = new BlockReader(coefficients, work, count).read(count);
    const recurrence = basis === POWERS ? 0 : recurrenceSlot(basis, count);
    const mapped = offset === 0 && scale === 1 ? 0 : scratchSlot(blockSize(x.size), itemsize);
    const run = (n: number, out: number, [points]: readonly number[]): number => {
      const { horner, clenshaw, mapDomain, errors } = evaluateKernels();
      if (mapped) mapDomain(code, offset, scale, n, mapped, points);
      if (!recurrence) return horner(code, count, c, n, out, mapped || points, points);
      clenshaw(code, count, c, recurrence, n, out, mapped || points);
      return errors(code, count, c, n, out, points);
    };
    const cost = (count * (recurrence ? 2 : 1) * TERM_COST * itemsize) / 8;
    return mapBlocks({ inputs: [work], output: work, cost, run }, [x], result);
  });
  handleFlags(flags, caller);
  return result;
}

/** Horner's rule along the first axis of `p`, whose other axes broadcast with `x`. */
export function evaluate(p: NDArray, x: NDArray): NDArray {
  if (p.shape[0] === 0) return allocateArray(x.dtype, x.shape, true);
  const dtype = promoteTypes(p.dtype, x.dtype);
  const { kind, itemsize } = dtypeInfo(dtype);
  if (p.ndim === 1 && 'fc'.includes(kind) && itemsize > 2) {
    return sumSeries('polyval', p, x, POWERS, IDENTITY);
  }
  const out = allocateArray(dtype, commonShape([p.shape.slice(1), x.shape]), true);
  for (const coefficient of p) add(multiply(out, x, { out }), coefficient, { out });
  return out;
}
