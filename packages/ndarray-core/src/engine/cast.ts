import { isWatched, warn } from '@ndkit/errstate';
import { type DType, dtypeInfo } from '../dtype/table.ts';
import { ComplexWarning } from '../errors.ts';
import { castKernels } from '../generated/cast.ts';
import { scratchSlot, withScratch } from './scratch.ts';

/**
 * The next dtype on the way from one to another. Only some thirty pairs have a kernel; the others
 * pass through int32, float32 or float64, by a route that never rounds twice.
 */
function nextStop(from: DType, to: DType): DType {
  const source = dtypeInfo(from);
  const target = dtypeInfo(to);
  const sourceIsInteger = source.kind !== 'f';
  if (from === 'float16') return 'float32';
  if (to === 'bool') return to;
  if (source.kind === 'c') return target.kind === 'c' ? to : source.real;
  if (target.kind === 'c') return from === target.real ? to : nextStop(from, target.real);
  if (sourceIsInteger && target.kind !== 'f' && source.itemsize === target.itemsize) return to;
  if (source.itemsize < 4) return 'int32';
  if (from === 'float32' && (to === 'int32' || (target.itemsize < 4 && to !== 'float16')))
    return 'int32';
  if (to === 'float16' || from === 'float32' || (from === 'uint32' && to === 'float32')) {
    return from === 'float64' ? to : 'float64';
  }
  if (target.itemsize < 4 && (!sourceIsInteger || source.itemsize > 4)) return 'int32';
  return from === 'float64' && to === 'uint32' ? 'int64' : to;
}

/** Casts `count` elements between two scratch slots, and returns the floating-point flags. */
export function castBlock(
  from: DType,
  to: DType,
  count: number,
  out: number,
  input: number,
): number {
  const stop = from === to ? to : nextStop(from, to);
  const { code, itemsize } = dtypeInfo(stop);
  const step = (slot: number): number =>
    castKernels().cast(dtypeInfo(from).code, code, isWatched('under'), count, slot, input);
  if (stop === to) return step(out);
  return withScratch(() => {
    const between = scratchSlot(count, itemsize);
    return step(between) | castBlock(stop, to, count, out, between);
  });
}

/** Warns, as NumPy does, if a cast drops imaginary parts. */
export function warnIfComplexIsLost(from: DType, to: DType): void {
  if (dtypeInfo(from).kind === 'c' && to !== 'bool' && dtypeInfo(to).kind !== 'c') {
    warn(new ComplexWarning('Casting complex values to real discards the imaginary part'));
  }
}
