import type { BitGenerator } from '../bits/bit-generator.ts';
import { samplersKernels } from '../generated/samplers.ts';

/** What a sampler needs of a `Generator`. */
export interface Source {
  readonly bitGenerator: BitGenerator;
}

export type Kernels = ReturnType<typeof samplersKernels>;

/** The kernels, set to draw from `source`. Ask again after anything that may have drawn. */
export function kernelsFor(source: Source): Kernels {
  return source.bitGenerator.pcg.enter(samplersKernels());
}
