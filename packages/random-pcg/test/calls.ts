// Makes the same calls on a generator of ours and one of NumPy's.
import { NDArray } from '@ndkit/ndarray-core';
import { expectSame, numpy, outcomeOf, type Tolerance } from '@ndkit/testkit';
import { expect } from 'vitest';
import { Generator, PCG64, PCG64DXSM } from '../src/index.ts';

export type Call = [method: string, parameters: unknown[], options?: Record<string, unknown>];

export const KINDS = { PCG64, PCG64DXSM };

/**
 * How far a draw may be from NumPy's, where it passes through a maths function. All other methods
 * must give the same bits. The README states these bounds.
 */
function toleranceOf([method, parameters]: Call): Tolerance {
  if (method === 'vonmises') return { atol: 1e-9 };
  if (/^(laplace|gumbel|logistic)$/.test(method)) {
    const sizes = parameters.flatMap((p) => (p instanceof NDArray ? p.tolist() : p)).flat(9);
    return { ulps: 2, atol: 1e-15 * Math.max(1, ...sizes.map(Math.abs).filter(Number.isFinite)) };
  }
  if (/^(beta|dirichlet|power|lognormal)$/.test(method)) return { rtol: 1e-13, atol: 1e-15 };
  const exact = /^(random|uniform|triangular|choice|shuffle|permut|integers)/;
  return exact.test(method) ? {} : { ulps: 8 };
}

const SCRIPT = `
import re
rng = np.random.Generator(getattr(np.random, kind)(seed))
def attempt(method, parameters, options={}):
    try:
        value = getattr(rng, re.sub('[A-Z]', lambda m: '_' + m[0].lower(), method))(*parameters, **options)
    except Exception as error:
        return {'errors': [c.__name__ for c in type(error).__mro__]}
    value = parameters[0] if method == 'shuffle' else value
    # Scalars come back as 0-d arrays, which hold integers of any size.
    return {'value': np.asarray(value) if isinstance(value, (int, float)) else value}
[[attempt(*call) for call in calls], rng.bit_generator.state]`;

/** Asserts equal results or classes of error for each call, and an equal state at the end. */
export async function expectSameDraws(calls: Call[], seed = 1, kind = 'PCG64'): Promise<void> {
  const [results, state] = await numpy(SCRIPT, { calls, seed, kind });
  const rng = new Generator(new KINDS[kind](seed));
  for (const [i, call] of calls.entries()) {
    const [method, parameters, options] = call;
    const label = `call ${i}, ${method}(${parameters.map((p) => (p instanceof NDArray ? p.dtype : p)).join('; ')})`;
    const { value, error } = outcomeOf(() => rng[method](...parameters, options));
    if (error || results[i].errors) {
      const why = `${label}: ${error?.message}`;
      expect(results[i].errors ?? [], why).toContain(error?.classes[0] ?? 'no error');
    } else {
      const ours = method === 'shuffle' ? parameters[0] : value;
      expectSame(ours, results[i].value, toleranceOf(call), label);
    }
  }
  expect(rng.bitGenerator.toNumpy()).toEqual(state);
}
