import { concatenate, type NDArray, promoteTypes, zeros } from '@ndkit/ndarray-core';
import {
  BlockReader,
  BlockWriter,
  dtypeInfo,
  hasKind,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { POWERS } from './basis.ts';
import { doubleFor, inexact, span } from './coefficients.ts';
import { companionRoots } from './companion.ts';
import { isZero, toComplexList } from './complex.ts';
import { polishKernels } from './generated/polish.ts';

/** Refines the roots of `p` in place, if all of them are simple. */
function polish(p: NDArray, roots: NDArray): void {
  const n = roots.size;
  const coefficients = new BlockReader(p, 'complex128', n + 1).read(n + 1);
  const slot = new BlockReader(roots, 'complex128', n).read(n);
  if (!polishKernels().polish(!hasKind(p.dtype, 'c'), n, coefficients, slot)) return;
  const refined = zeros([n], { dtype: 'complex128' });
  new BlockWriter(refined, 'complex128', n).write(n, slot);
  roots.fill(hasKind(roots.dtype, 'c') ? refined : refined.real);
}

/** The roots of a vector of coefficients with the highest power first, in NumPy's order. */
export function findRoots(p: NDArray): NDArray {
  const list = toComplexList(p);
  const first = list.findIndex((c) => !isZero(c));
  const end = list.findLastIndex((c) => !isZero(c)) + 1;
  const atZero = first < 0 ? 0 : p.size - end;
  if (first < 0 || end - first === 1) return zeros([atZero]);
  const found = companionRoots(POWERS, list.slice(first, end), doubleFor(p));
  withScratch(() => polish(span(p, first, end), found));
  const precision = dtypeInfo(inexact(p.dtype)).real;
  const dtype = promoteTypes(precision, hasKind(found.dtype, 'c') ? 'complex64' : 'float32');
  const roots = dtype === found.dtype ? found : found.astype(dtype);
  return atZero === 0 ? roots : concatenate([roots, zeros([atZero], { dtype })]);
}
