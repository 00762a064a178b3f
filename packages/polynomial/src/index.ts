export { LinAlgError } from '@ndkit/linalg';
export type { DerivativeOptions, Division, IntegralOptions } from './algebra.ts';
export { type ConvolveOptions, convolve } from './convolve.ts';
export { type FitDiagnostics, RankWarning } from './fit/least-squares.ts';
export {
  type PolyfitCovariance,
  type PolyfitOptions,
  type PolyfitResult,
  polyfit,
} from './fit/polyfit.ts';
export { poly } from './poly.ts';
export type { Poly1dOptions, PolyLike } from './poly1d.ts';
export { Poly1d } from './poly1d-constructor.ts';
export {
  polyadd,
  polyder,
  polydiv,
  polyint,
  polymul,
  polysub,
  polyval,
  roots,
} from './routines.ts';
export {
  Chebyshev,
  Legendre,
  Polynomial,
  type SeriesClass,
  type SeriesFitOptions,
} from './series/classes.ts';
export type { SeriesOptions } from './series/frame.ts';
export type { Series, SeriesIntegralOptions } from './series/series.ts';
export { type VanderOptions, vander } from './vander.ts';
