export {
  BitGenerator,
  type BitGeneratorState,
  type NumpyState,
  PCG64,
  PCG64DXSM,
} from './bits/bit-generator.ts';
export type { Entropy } from './bits/entropy.ts';
export {
  type Seed,
  SeedSequence,
  type SeedSequenceOptions,
  type SeedSequenceState,
} from './bits/seed-sequence.ts';
export type { IntegersOptions } from './distributions/integers.ts';
export type { MultivariateHypergeometricOptions } from './distributions/multivariate.ts';
export type {
  Distribution,
  FloatOptions,
  SizeOption,
  StandardDistribution,
} from './distributions/signatures.ts';
export type { ChoiceOptions } from './generator/choice.ts';
export { defaultRng, Generator } from './generator/generator.ts';
export type { AxisOption } from './generator/shuffle.ts';
export {
  fillRandom,
  RandomStream,
  type StreamDType,
  type StreamElement,
  type StreamOptions,
} from './stream/random-stream.ts';
