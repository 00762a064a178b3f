export { LinAlgError } from '@ndkit/linalg';
export type { DerivativeOptions, Division, IntegralOptions } from './algebra.ts';
export type { LinearMap } from './basis.ts';
export { type ConvolveOptions, convolve } from './convolve.ts';
export { type FitDiagnostics, RankWarning } from './fit/least-squares.ts';
export {
  type FitDType,
  type PolyfitCovariance,
  type PolyfitOptions,
  type PolyfitResult,
  polyfit,
} from './fit/polyfit.ts';
export { poly } from './poly.ts';
export type { CoefficientDType, Poly1dOptions, PolyLike, RootDType } from './poly1d.ts';
export { Poly1d, type Poly1dConstructor } from './poly1d-constructor.ts';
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
  type SeriesFitResult,
} from './series/classes.ts';
export type { SeriesOptions } from './series/frame.ts';
export type { Series, SeriesDType, SeriesIntegralOptions } from './series/series.ts';
export { type VanderOptions, vander } from './vander.ts';
