import { heap, scratchSlot } from '@ndkit/ndarray-core/kernel';

/**
 * A family of polynomials with P[0] = 1. All that the series do follows from two identities:
 *
 *     P[k+1] = gain(k) · x · P[k] - drag(k) · P[k-1]
 *     ∫ P[k] = P[k+1] / rise(k) - P[k-1] / fall(k) + a constant
 */
export interface Basis<Name extends string = string> {
  readonly name: Name;
  /** How P is printed; none for powers. */
  readonly letter?: string;
  gain(k: number): number;
  drag(k: number): number;
  rise(k: number): number;
  /** Asked only for k ≥ 2. Infinity where the term is absent. */
  fall(k: number): number;
}

export const POWERS: Basis<'Polynomial'> = {
  name: 'Polynomial',
  gain: () => 1,
  drag: () => 0,
  rise: (k) => k + 1,
  fall: () => Infinity,
};

export const CHEBYSHEV: Basis<'Chebyshev'> = {
  name: 'Chebyshev',
  letter: 'T',
  gain: (k) => (k === 0 ? 1 : 2),
  drag: (k) => (k === 0 ? 0 : 1),
  rise: (k) => (k === 0 ? 1 : 2 * (k + 1)),
  fall: (k) => 2 * (k - 1),
};

export const LEGENDRE: Basis<'Legendre'> = {
  name: 'Legendre',
  letter: 'P',
  gain: (k) => (2 * k + 1) / (k + 1),
  drag: (k) => k / (k + 1),
  rise: (k) => 2 * k + 1,
  fall: (k) => 2 * k + 1,
};

/** The change of variable t = offset + scale · x. */
export interface LinearMap {
  readonly offset: number;
  readonly scale: number;
}

export const IDENTITY: LinearMap = { offset: 0, scale: 1 };

/** Writes (gain, drag) for k from 0 to `last` to a new scratch slot, for the kernels. */
export function recurrenceSlot(basis: Basis, last: number): number {
  const slot = scratchSlot(last + 1, 16);
  const memory = heap('float64');
  for (let k = 0; k <= last; k++) {
    memory[slot / 8 + 2 * k] = basis.gain(k);
    memory[slot / 8 + 2 * k + 1] = basis.drag(k);
  }
  return slot;
}
