import { add, type NDArray, sin } from '@ndkit/ndarray-core';
import { Chebyshev, convolve, polyfit, polyval, roots } from '@ndkit/polynomial';
import { sort } from '@ndkit/sorting';
import { benchmark, type Case } from '../case.ts';
import { uniform } from '../inputs.ts';
import { numpyTs } from '../numpy-ts-peer.ts';

function noisyCurve(size: number, low: number, high: number): { x: NDArray; y: NDArray } {
  const x = uniform(size, 1, low, high);
  return { x, y: add(sin(x), uniform(size, 2, -0.1, 0.1)) };
}

/** numpy-ts finds roots in another order. */
const sorted = (result: unknown): NDArray => sort(result as NDArray);

function fit(name: string, size: number, low: number, high: number, floor?: number): Case {
  return benchmark({
    name,
    size,
    inputs: () => noisyCurve(size, low, high),
    vary: 'y',
    ours:
      ({ x, y }) =>
      () =>
        polyfit(x, y, 5),
    peers: [
      { name: 'NumPy', python: 'np.polyfit(x, y, 5)', floor },
      // It keeps only three digits of a poorly conditioned fit.
      numpyTs((np, { x, y }) => np.polyfit(x, y, 5), { tolerance: { rtol: 1e-2 } }),
    ],
    tolerance: { rtol: 1e-6, atol: 1e-12 },
  });
}

export const cases: Case[] = [
  benchmark({
    name: 'polyval, degree 10',
    inputs: () => ({ p: uniform(11, 1, -1, 1), x: uniform(1e6, 2, -1, 1) }),
    vary: 'x',
    ours:
      ({ p, x }) =>
      () =>
        polyval(p, x),
    peers: [
      { name: 'NumPy', python: 'np.polyval(p, x)', floor: 2.5 },
      numpyTs((np, { p, x }) => np.polyval(p, x)),
    ],
  }),
  benchmark({
    name: 'polyval, degree 10, at a scalar',
    size: 1,
    inputs: () => ({ p: uniform(11, 1, -1, 1) }),
    ours:
      ({ p }) =>
      () =>
        polyval(p, 0.5),
    peers: [
      { name: 'NumPy', python: 'np.polyval(p, 0.5)' },
      numpyTs((np, { p }) => np.polyval(p, 0.5)),
    ],
  }),
  fit('polyfit, degree 5', 1e6, -1, 1, 5),
  fit('polyfit, degree 5, poorly conditioned', 1e6, 5, 10),
  fit('polyfit, degree 5, 100 points', 100, -1, 1),
  benchmark({
    name: 'roots, degree 10',
    size: 10,
    inputs: () => ({ p: uniform(11, 1, -1, 1) }),
    ours:
      ({ p }) =>
      () =>
        roots(p),
    peers: [
      { name: 'NumPy', python: 'np.roots(p)', floor: 1 },
      numpyTs((np, { p }) => np.roots(p), { digest: sorted }),
    ],
    tolerance: { rtol: 1e-10 },
  }),
  // Both sides sort, since at this size LAPACK finds the roots in another order.
  // numpy-ts is left out: its roots are not NumPy's.
  benchmark({
    name: 'roots, degree 100',
    size: 100,
    inputs: () => ({ p: uniform(101, 1, -1, 1) }),
    ours:
      ({ p }) =>
      () =>
        sort(roots(p)),
    peers: [{ name: 'NumPy', python: 'np.sort(np.roots(p))' }],
    tolerance: { rtol: 1e-10 },
  }),
  benchmark({
    name: 'Chebyshev.fit, degree 10',
    inputs: () => noisyCurve(1e6, 0, 10),
    ours:
      ({ x, y }) =>
      () =>
        Chebyshev.fit(x, y, 10).coef,
    peers: [{ name: 'NumPy', python: 'np.polynomial.Chebyshev.fit(x, y, 10).coef' }],
    tolerance: { atol: 1e-12 },
  }),
  benchmark({
    name: 'Chebyshev values, degree 10',
    inputs: () => ({ c: uniform(11, 1, -1, 1), x: uniform(1e6, 2, -1, 1) }),
    ours({ c, x }) {
      const series = new Chebyshev(c);
      return () => series.evaluate(x);
    },
    peers: [{ name: 'NumPy', python: 'np.polynomial.chebyshev.chebval(x, c)' }],
    tolerance: { atol: 1e-12 },
  }),
  benchmark({
    name: 'convolve, 50 taps',
    inputs: () => ({ a: uniform(1e6, 1), v: uniform(50, 2) }),
    ours:
      ({ a, v }) =>
      () =>
        convolve(a, v),
    peers: [
      { name: 'NumPy', python: 'np.convolve(a, v)' },
      numpyTs((np, { a, v }) => np.convolve(a, v)),
    ],
    tolerance: { rtol: 1e-12 },
  }),
];
