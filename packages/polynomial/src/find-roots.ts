import { type Complex, concatenate, type NDArray, zeros } from '@ndkit/ndarray-core';
import {
  borrowData,
  dtypeInfo,
  hasKind,
  heap,
  scratchSlot,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { POWERS } from './basis.ts';
import { doubleFor } from './coefficients.ts';
import { companionRoots } from './companion.ts';
import { isZero, toComplexList } from './complex.ts';
import { polishKernels } from './generated/polish.ts';

function slotOf(list: readonly Complex[]): number {
  const slot = scratchSlot(list.length, 16);
  const memory = heap('float64');
  for (let i = 0; i < list.length; i++) {
    memory[slot / 8 + 2 * i] = list[i].re;
    memory[slot / 8 + 2 * i + 1] = list[i].im;
  }
  return slot;
}

/** Refines a new array of roots in place, if all of them are simple. */
function polish(coefficients: readonly Complex[], isReal: boolean, roots: NDArray): void {
  const slot = slotOf(toComplexList(roots));
  if (!polishKernels().polish(isReal, roots.size, slotOf(coefficients), slot)) return;
  const [memory, parts] = [heap('float64'), borrowData(roots)];
  const step = hasKind(roots.dtype, 'c') ? 1 : 2;
  for (let i = 0; i < parts.length; i++) parts[i] = memory[slot / 8 + i * step];
}

/** The roots of a vector of coefficients with the highest power first. */
export function findRoots(p: NDArray): NDArray {
  const list = toComplexList(p);
  const first = list.findIndex((c) => !isZero(c));
  const end = list.findLastIndex((c) => !isZero(c)) + 1;
  const atZero = first < 0 ? 0 : p.size - end;
  if (first < 0 || end - first === 1) return zeros([atZero]);
  const coefficients = list.slice(first, end);
  const work = doubleFor(p);
  const found = companionRoots(POWERS, coefficients, work);
  withScratch(() => polish(coefficients, work === 'float64', found));
  const isSingle = hasKind(p.dtype, 'fc') && dtypeInfo(p.dtype).real !== 'float64';
  const roots = isSingle
    ? found.astype(hasKind(found.dtype, 'c') ? 'complex64' : 'float32')
    : found;
  return atZero === 0 ? roots : concatenate([roots, zeros([atZero], { dtype: roots.dtype })]);
}
