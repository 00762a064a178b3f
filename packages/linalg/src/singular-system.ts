// The SVD of one column-major matrix in scratch memory.
import { heap, scratchSlot } from '@ndkit/ndarray-core/kernel';
import { notConverged } from './errors.ts';
import { householderKernels } from './generated/householder.ts';
import { singularKernels } from './generated/singular.ts';
import type { Precision } from './precision.ts';

/** How many singular vectors are wanted on the longer side. */
export type Vectors = 'none' | 'thin' | 'full';

/** The addresses of U and V in A = U S Vᴴ. */
export interface SingularVectors {
  u: number;
  v: number;
}

/** A new slot with the conjugate transpose of an m × n matrix. */
function adjointOf({ complex, itemsize }: Precision, m: number, n: number, a: number): number {
  const adjoint = scratchSlot(m * n, itemsize);
  householderKernels().adjoint(complex, m, n, a, adjoint);
  return adjoint;
}

/** Multiplies `count` float64 values of scratch memory by `factor`. */
export function rescale(count: number, address: number, factor: number): void {
  if (factor === 1) return;
  const memory = heap('float64');
  for (let i = address / 8; i < address / 8 + count; i++) memory[i] *= factor;
}

function decomposeDirectly(
  { complex, itemsize }: Precision,
  m: number,
  n: number,
  a: number,
  s: number,
  columns: number,
  flipped: boolean,
): SingularVectors {
  const u = scratchSlot(m * columns, itemsize);
  const v = scratchSlot(columns > 0 ? n * n : 0, itemsize);
  const work = scratchSlot(m + n * (n + 3), itemsize);
  if (singularKernels().decompose(complex, m, n, columns, flipped, a, s, u, v, work)) {
    return { u, v };
  }
  throw notConverged('SVD');
}

const exchanged = ({ u, v }: SingularVectors): SingularVectors => ({ u: v, v: u });

/** The case m ≥ n. `flipped` says that the matrix is the adjoint of the caller's. */
function decomposeTall(
  precision: Precision,
  m: number,
  n: number,
  a: number,
  s: number,
  vectors: Vectors,
  flipped: boolean,
): SingularVectors {
  const { complex, itemsize } = precision;
  const columns = { none: 0, thin: n, full: m }[vectors];
  // From LAPACK's crossover on, a QR factorisation comes first, and only R is decomposed.
  if (m < Math.floor(complex ? (17 * n) / 9 : (11 * n) / 6)) {
    return decomposeDirectly(precision, m, n, a, s, columns, flipped);
  }
  const { moderate, factor, triangle, lift } = householderKernels();
  const tau = scratchSlot(n, itemsize);
  const r = scratchSlot(n * n, itemsize);
  const scale = moderate(complex, m * n, a);
  factor(complex, m, n, a, tau);
  triangle(complex, m, n, a, n, r);
  const square = flipped ? adjointOf(precision, n, n, r) : r;
  const found = decomposeDirectly(precision, n, n, square, s, Math.min(columns, n), false);
  rescale(n, s, scale);
  if (vectors === 'none') return found;
  const small = flipped ? exchanged(found) : found;
  const u = scratchSlot(m * columns, itemsize);
  lift(complex, m, columns, n, a, tau, small.u, u);
  return { u, v: small.v };
}

/** Writes the singular values of the m × n matrix at `a`, which is lost, to `s`. */
export function singularSystem(
  precision: Precision,
  m: number,
  n: number,
  a: number,
  s: number,
  vectors: Vectors,
): SingularVectors {
  if (m >= n) return decomposeTall(precision, m, n, a, s, vectors, false);
  return exchanged(decomposeTall(precision, n, m, adjointOf(precision, m, n, a), s, vectors, true));
}
