import type { ArrayLike } from '@ndkit/ndarray-core';
import { checkChoice, describe } from '@ndkit/ndarray-core/kernel';
import { define, type Method, type Row } from './define.ts';
import { nonNegative } from './domain.ts';
import type { KernelName, Sampler } from './draw-into.ts';
import { kernelsFor } from './kernels-for.ts';
import type { StandardDistribution } from './signatures.ts';

/** A kernel that has a float32 twin. */
type Twinned = { [K in KernelName]: `${K}32` extends KernelName ? K : never }[KernelName];

function samplerOf(kernel: Twinned, dtype: unknown = 'float64'): Sampler {
  if (dtype === 'float64') return { kernel, output: dtype };
  if (dtype === 'float32') return { kernel: `${kernel}32`, output: dtype };
  throw new TypeError(`dtype must be 'float32' or 'float64'; got ${describe(dtype)}`);
}

function standard(name: Twinned, parameters: Row['parameters'] = {}): Method {
  return define({
    name,
    parameters,
    options: ['size', 'dtype', 'out'],
    sampler: (options) => samplerOf(name, options?.dtype),
  });
}

/** Gives `random()` a way of its own, since a simulation may call it for every step. */
function withQuickScalar(general: Method): Method {
  return function (...args) {
    return args.length === 0 ? kernelsFor(this).nextDouble() : general.apply(this, args);
  };
}

/** The distributions that take `dtype` and `out`. */
export function standardDistributions() {
  return {
    /**
     * Uniform in [0, 1).
     * @example rng.random({ size: [2, 3], dtype: 'float32' });
     */
    random: withQuickScalar(standard('random')) as StandardDistribution<[]>,

    /**
     * Normal with mean 0 and standard deviation 1.
     * @example rng.standardNormal({ size: 1000 });
     */
    standardNormal: standard('standardNormal') as StandardDistribution<[]>,

    /**
     * Exponential with mean 1, by the ziggurat (`method: 'zig'`, the default) or by inversion.
     * @example rng.standardExponential({ size: 3, method: 'inv' });
     */
    standardExponential: define({
      name: 'standardExponential',
      parameters: {},
      options: ['size', 'dtype', 'method', 'out'],
      sampler({ method = 'zig', dtype } = {}) {
        const inverts = checkChoice('method', method, ['zig', 'inv']) === 'inv';
        return samplerOf(inverts ? 'invertedExponential' : 'standardExponential', dtype);
      },
    }) as StandardDistribution<[], { method?: 'zig' | 'inv' }>,

    /**
     * Gamma with `shape >= 0` and scale 1.
     * @example rng.standardGamma([0.5, 2]);
     */
    standardGamma: standard('standardGamma', { shape: nonNegative() }) as StandardDistribution<
      [shape: ArrayLike]
    >,
  };
}
