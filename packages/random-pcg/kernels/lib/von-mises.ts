import { log } from './elementary';
import { unit } from './source';
import { Normal, ziggurat } from './ziggurat';

const PI = NativeMath.PI;

/** The parameter of the wrapped Cauchy envelope. Its formula cancels for a small `kappa`. */
function envelope(kappa: f64): f64 {
  if (kappa < 1e-5) return 1 / kappa + kappa;
  const tau = 1 + sqrt(1 + 4 * kappa * kappa);
  const rho = (tau - sqrt(2 * tau)) / (2 * kappa);
  return (1 + rho * rho) / (2 * rho);
}

/** D. J. Best and N. I. Fisher, "Efficient Simulation of the von Mises Distribution" (1979). */
function cosineOfDeviation(kappa: f64): f64 {
  const r = envelope(kappa);
  while (true) {
    const z = NativeMath.cos(PI * unit<f64>());
    const f = (1 + r * z) / (r + z);
    const c = kappa * (r - f);
    const u = unit<f64>();
    if (c * (2 - c) - u >= 0 || log(c / u) + 1 - c >= 0) return f;
  }
}

/** Uniform where `kappa` is tiny, and normal where it is huge. */
export function drawVonMises(mu: f64, kappa: f64): f64 {
  if (isNaN(kappa)) return NaN;
  if (kappa < 1e-8) return PI * (2 * unit<f64>() - 1);
  if (kappa > 1e6) {
    const x = mu + sqrt(1 / kappa) * ziggurat<Normal, f64>();
    return x < -PI ? x + 2 * PI : x > PI ? x - 2 * PI : x;
  }
  const deviation = NativeMath.acos(cosineOfDeviation(kappa));
  const angle = mu + (unit<f64>() < 0.5 ? -deviation : deviation);
  const wrapped = ((abs(angle) + PI) % (2 * PI)) - PI;
  return angle < 0 ? -wrapped : wrapped;
}
