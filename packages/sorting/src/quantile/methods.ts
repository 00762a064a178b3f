// Where each method finds the quantile q among n sorted values: a rank from 0, which is fractional
// if it interpolates. Nine are those of Hyndman and Fan, "Sample quantiles in statistical
// packages" (1996). Operations are in NumPy's order, so that results agree to the last bit.

type Rank = (n: number, q: number) => number;

function plottingPosition(n: number, q: number, alpha: number, beta: number): number {
  return n * q + (alpha + q * (1 - alpha - beta)) - 1;
}

/** Rounds up, but leaves a whole rank alone only if it is odd, which is an even order statistic. */
function evenObservation(rank: number): number {
  return Math.floor(rank) + (rank % 2 === 1 ? 0 : 1);
}

function roundHalfToEven(rank: number): number {
  return rank % 2 === 0.5 ? Math.floor(rank) : Math.round(rank);
}

function averageAtJumps(rank: number): number {
  return Number.isInteger(rank) ? rank + 0.5 : Math.ceil(rank);
}

/** The methods that give an element, in its own dtype. */
const DISCRETE = {
  inverted_cdf: (n, q) => Math.ceil(n * q - 1),
  closest_observation: (n, q) => evenObservation(n * q - 1 - 0.5),
  lower: (n, q) => Math.floor((n - 1) * q),
  higher: (n, q) => Math.ceil((n - 1) * q),
  nearest: (n, q) => roundHalfToEven((n - 1) * q),
} satisfies Record<string, Rank>;

const INTERPOLATING = {
  averaged_inverted_cdf: (n, q) => averageAtJumps(n * q - 1),
  interpolated_inverted_cdf: (n, q) => plottingPosition(n, q, 0, 1),
  hazen: (n, q) => plottingPosition(n, q, 0.5, 0.5),
  weibull: (n, q) => plottingPosition(n, q, 0, 0),
  linear: (n, q) => (n - 1) * q,
  median_unbiased: (n, q) => plottingPosition(n, q, 1 / 3, 1 / 3),
  normal_unbiased: (n, q) => plottingPosition(n, q, 3 / 8, 3 / 8),
  midpoint: (n, q) => 0.5 * (Math.floor((n - 1) * q) + Math.ceil((n - 1) * q)),
} satisfies Record<string, Rank>;

export type DiscreteMethod = keyof typeof DISCRETE;

/** One of NumPy's thirteen ways to estimate a quantile. */
export type QuantileMethod = DiscreteMethod | keyof typeof INTERPOLATING;

export function methodNames(): QuantileMethod[] {
  return Object.keys({ ...DISCRETE, ...INTERPOLATING }) as QuantileMethod[];
}

export function isDiscrete(method: QuantileMethod): method is DiscreteMethod {
  return method in DISCRETE;
}

/** The rank that `method` gives, held within the values. */
export function rankBy(method: QuantileMethod): Rank {
  const rank = isDiscrete(method) ? DISCRETE[method] : INTERPOLATING[method];
  return (n, q) => Math.max(0, Math.min(n - 1, rank(n, q)));
}
