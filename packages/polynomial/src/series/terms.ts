// Arithmetic and calculus in any basis, on lists of coefficients with the lowest degree first.
import type { Complex } from '@ndkit/ndarray-core';
import { type Basis, CHEBYSHEV, POWERS } from '../basis.ts';
import { isZero, minus, ONE, over, plus, times, ZERO } from '../complex.ts';

export type Terms = readonly Complex[];

const generate = (length: number, term: (k: number) => Complex): Terms =>
  Array.from({ length }, (_, k) => term(k));

/** Drops zeros from the high end, but leaves at least one term. */
export function trimmed(c: Terms, isNegligible = isZero): Terms {
  const kept = c.slice(0, c.findLastIndex((term) => !isNegligible(term)) + 1);
  return kept.length > 0 ? kept : [ZERO];
}

export const scaled = (c: Terms, factor: Complex | number): Terms =>
  c.map((term) => times(term, factor));

export const sum = (a: Terms, b: Terms): Terms =>
  generate(Math.max(a.length, b.length), (k) => plus(a[k] ?? ZERO, b[k] ?? ZERO));

export const difference = (a: Terms, b: Terms): Terms =>
  generate(Math.max(a.length, b.length), (k) => minus(a[k] ?? ZERO, b[k] ?? ZERO));

/** The series times x, by x P[k] = (P[k+1] + drag(k) P[k-1]) / gain(k). */
function timesX({ gain, drag }: Basis, c: Terms): Terms {
  return generate(c.length + 1, (k) => {
    const raised = k > 0 ? over(c[k - 1], gain(k - 1)) : ZERO;
    const drags = k + 1 < c.length && drag(k + 1) !== 0;
    return drags ? plus(raised, times(c[k + 1], drag(k + 1) / gain(k + 1))) : raised;
  });
}

/**
 * Clenshaw's recurrence with series for values: Σ c[k] P[k](X) · `unit`, where `byX` multiplies by
 * X. It gives products, compositions and changes of basis.
 */
export function substitute(basis: Basis, c: Terms, unit: Terms, byX: (a: Terms) => Terms): Terms {
  let near = scaled(unit, c[c.length - 1]);
  let far: Terms = [];
  for (let k = c.length - 2; k >= 0; k--) {
    const next = sum(scaled(unit, c[k]), scaled(byX(near), basis.gain(k)));
    [near, far] = [
      basis === POWERS ? next : difference(next, scaled(far, basis.drag(k + 1))),
      near,
    ];
  }
  return near;
}

/** By 2 T[i] T[j] = T[i+j] + T[|i-j|], which keeps small terms that a recurrence would round away. */
function chebyshevProduct(a: Terms, b: Terms): Terms {
  const result = new Array<Complex>(a.length + b.length - 1).fill(ZERO);
  for (const [i, left] of scaled(a, 0.5).entries()) {
    for (const [j, right] of b.entries()) {
      const half = times(left, right);
      result[i + j] = plus(result[i + j], half);
      result[Math.abs(i - j)] = plus(result[Math.abs(i - j)], half);
    }
  }
  return result;
}

export function product(basis: Basis, a: Terms, b: Terms): Terms {
  if (basis === CHEBYSHEV) return trimmed(chebyshevProduct(a, b));
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return trimmed(substitute(basis, short, long, (c) => timesX(basis, c)));
}

/** Long division by a trimmed series that is not zero. */
export function division(basis: Basis, dividend: Terms, divisor: Terms): [Terms, Terms] {
  if (divisor.length === 1) return [trimmed(dividend.map((c) => over(c, divisor[0]))), [ZERO]];
  // multiples[k] is P[k] times the divisor.
  const multiples = [divisor];
  for (let k = 0; k < dividend.length - divisor.length; k++) {
    const raised = scaled(timesX(basis, multiples[k]), basis.gain(k));
    multiples.push(difference(raised, scaled(multiples[k - 1] ?? [], basis.drag(k))));
  }
  const quotient: Complex[] = [];
  let rest = dividend;
  for (const multiple of multiples.reverse()) {
    const top = multiple.length - 1;
    quotient.unshift(over(rest[top] ?? ZERO, multiple[top]));
    rest = difference(rest, scaled(multiple, quotient[0])).slice(0, top);
  }
  return [trimmed(quotient), trimmed(rest)];
}

export function fromRoots(basis: Basis, roots: Terms): Terms {
  if (roots.length === 0) return [ONE];
  if (roots.length === 1) return difference(timesX(basis, [ONE]), roots);
  // Alternate roots go to each half, which keeps the partial products of moderate size.
  const [even, odd] = [0, 1].map((parity) => roots.filter((_, i) => i % 2 === parity));
  return product(basis, fromRoots(basis, even), fromRoots(basis, odd));
}

/** c[k] / fall(k), or zero where the basis or the series has no such term, even if c[k] is NaN. */
function fallen({ fall }: Basis, c: Terms, k: number): Complex {
  return k < c.length && fall(k) < Infinity ? over(c[k], fall(k)) : ZERO;
}

/** The antiderivative that has the value `constant` at `bound`. */
export function integral(basis: Basis, c: Terms, bound: Complex, constant: Complex): Terms {
  if (c.length === 1 && isZero(c[0])) return [constant];
  const rest = generate(c.length, (k) => minus(over(c[k], basis.rise(k)), fallen(basis, c, k + 2)));
  const [atBound] = substitute(basis, [ZERO, ...rest], [ONE], (value) => scaled(value, bound));
  return [minus(constant, atBound), ...rest];
}

/** Undoes {@link integral}, from the highest degree down. */
export function derivative(basis: Basis, c: Terms): Terms {
  const result = c.slice(1);
  for (let k = result.length - 1; k >= 0; k--) {
    result[k] = times(plus(result[k], fallen(basis, result, k + 2)), basis.rise(k));
  }
  return result.length > 0 ? result : [ZERO];
}
