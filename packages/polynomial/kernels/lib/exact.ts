// The rounding errors of a sum and of a product, exactly, in both lanes of a vector.

/** a + b - sum, where `sum` is the rounded one: Knuth's TwoSum. */
// @inline
export function sumError(a: v128, b: v128, sum: v128): v128 {
  const taken = f64x2.sub(sum, a);
  return f64x2.add(f64x2.sub(a, f64x2.sub(sum, taken)), f64x2.sub(b, taken));
}

/** The upper 26 bits of x: Veltkamp's splitting. */
// @inline
function upperHalf(x: v128): v128 {
  const spread = f64x2.mul(x, f64x2.splat(134217729));
  return f64x2.sub(spread, f64x2.sub(spread, x));
}

/** a · b - product, where `product` is the rounded one: Dekker (1971). */
// @inline
export function productError(a: v128, b: v128, product: v128): v128 {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = f64x2.sub(a, aHigh);
  const bLow = f64x2.sub(b, bHigh);
  let error = f64x2.sub(f64x2.mul(aHigh, bHigh), product);
  error = f64x2.add(error, f64x2.mul(aHigh, bLow));
  error = f64x2.add(error, f64x2.mul(aLow, bHigh));
  return f64x2.add(error, f64x2.mul(aLow, bLow));
}
