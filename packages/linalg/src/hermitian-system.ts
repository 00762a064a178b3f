// The decompositions of one column-major Hermitian matrix in scratch memory.
import { heap, scratchSlot } from '@ndkit/ndarray-core/kernel';
import { notConverged } from './errors.ts';
import { hermitianKernels } from './generated/hermitian.ts';
import type { Precision } from './precision.ts';
import type { SingularVectors } from './singular-system.ts';

/** Writes ascending eigenvalues to `values`, and eigenvectors to `vectors` unless that is 0. */
export function eigensystem(
  { complex, itemsize }: Precision,
  n: number,
  upper: boolean,
  a: number,
  values: number,
  vectors: number,
): void {
  const work = scratchSlot(3 * n, itemsize);
  if (!hermitianKernels().decompose(complex, n, upper, a, values, vectors, work)) {
    throw notConverged('Eigenvalues');
  }
}

/** The SVD by way of the eigensystem: the signs of the eigenvalues move into V. */
export function hermitianSingularSystem(
  precision: Precision,
  n: number,
  a: number,
  s: number,
  withVectors: boolean,
): SingularVectors {
  const height = withVectors ? (n * precision.itemsize) / 8 : 0;
  const [z, u, v] = [0, 1, 2].map(() => scratchSlot(n * height, 8));
  eigensystem(precision, n, false, a, s, withVectors ? z : 0);
  const memory = heap('float64');
  const values = memory.slice(s / 8, s / 8 + n);
  const order = [...values.keys()].sort((i, j) => Math.abs(values[i]) - Math.abs(values[j]));
  for (const [to, from] of order.reverse().entries()) {
    const sign = values[from] < 0 ? -1 : 1;
    memory[s / 8 + to] = Math.abs(values[from]);
    for (let i = 0; i < height; i++) {
      const part = memory[z / 8 + from * height + i];
      memory[u / 8 + to * height + i] = part;
      memory[v / 8 + to * height + i] = sign * part;
    }
  }
  return { u, v };
}
