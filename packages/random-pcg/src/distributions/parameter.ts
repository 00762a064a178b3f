import { type ArrayLike, type NDArray, OverflowError } from '@ndkit/ndarray-core';
import {
  asIntegerArray,
  asRealArray,
  BlockReader,
  blockSize,
  commonShape,
  heap,
  stretch,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { type Domain, isInDomain, outOfDomain } from './domain.ts';

/** Sees `count` values of each parameter, from `starts` on; `first` is their row-major index. */
type BlockVisitor = (values: Float64Array, starts: number[], count: number, first: number) => void;

/** Shows `visit` the broadcast values of `parameters` as float64, a block at a time. */
export function forEachBlock(parameters: readonly NDArray[], visit: BlockVisitor): void {
  const shape = commonShape(parameters.map((parameter) => parameter.shape));
  const stretched = parameters.map((parameter) => stretch(parameter, shape));
  const { size } = stretched[0];
  withScratch(() => {
    const capacity = blockSize(size);
    const readers = stretched.map((parameter) => new BlockReader(parameter, 'float64', capacity));
    for (let done = 0; done < size; done += capacity) {
      const count = Math.min(capacity, size - done);
      const starts = readers.map((reader) => reader.read(count) / 8);
      visit(heap('float64'), starts, count, done);
    }
  });
}

/** Takes a parameter as an array, once every element is known to be in its domain. */
export function asParameter(caller: string, name: string, value: unknown, domain: Domain): NDArray {
  if (value === undefined) throw new TypeError(`${caller} needs its parameter ${name}`);
  const convert = domain.dtype === 'int64' ? asIntegerArray : asRealArray;
  const parameter = convert(`${name} of ${caller}`, value as ArrayLike);
  if (domain.least === -Infinity) return parameter;
  const mayOverflow = domain.dtype === 'int64' && parameter.dtype === 'uint64';
  forEachBlock([parameter], (values, [start], count, first) => {
    for (let i = 0; i < count; i++) {
      const x = values[start + i];
      if (!isInDomain(x, domain)) throw outOfDomain(caller, name, x, domain);
      if (mayOverflow && x >= 2 ** 63 && parameter.itemBigInt(first + i) >> 63n) {
        throw new OverflowError(`${name} of ${caller} must fit int64; got ${x}`);
      }
    }
  });
  return parameter;
}
