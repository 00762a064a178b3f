// The shorter names of the inverse functions and of `power` are those of the array API standard.

export { angle } from './angle.ts';
export { deg2rad, degrees, rad2deg, radians } from './angle-units.ts';
export { exp, exp2, expm1, log, log1p, log2, log10, logaddexp, logaddexp2 } from './exponential.ts';
export { floatPower } from './float-power.ts';
export {
  arccosh,
  arccosh as acosh,
  arcsinh,
  arcsinh as asinh,
  arctanh,
  arctanh as atanh,
  cosh,
  sinh,
  tanh,
} from './hyperbolic.ts';
export { power, power as pow } from './power.ts';
export { cbrt, sqrt } from './roots.ts';
export {
  arccos,
  arccos as acos,
  arcsin,
  arcsin as asin,
  arctan,
  arctan as atan,
  arctan2,
  arctan2 as atan2,
  cos,
  hypot,
  sin,
  tan,
} from './trigonometric.ts';
