// Everything that a `Generator` draws. It is one module, so that the generator's state can stay in
// it from one call to the next.
import { unit } from './lib/source';

export { dropNarrowBits } from './lib/bounded';
export * from './lib/continuous';
export * from './lib/discrete';
export * from './lib/integers';
export { resume, saveState } from './lib/jump';
export * from './lib/multivariate';
export { stateAddress } from './lib/pcg';
export { distinct, lemirePartners, maskedPartners } from './lib/selection';
export * from './lib/weighted';

const CELLS = memory.data(32, 16);

/** Four 8-byte cells, for the result and the parameters of a single draw. */
export function cellsAddress(): usize {
  return CELLS;
}

export function nextDouble(): f64 {
  return unit<f64>();
}
