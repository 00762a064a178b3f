// Vector hyperbolic functions and their inverses, within 2.5 ulps. Each is written in terms of
// e^x - 1 or ln(1 + x) so that nothing cancels, and serves what those serve.
import { vectorExp, vectorExpm1 } from './exp';
import { mulAdd, only, signOf, splat } from './lanes';
import { vectorLog1p } from './log';

/** With t = e^|x| - 1 and u = t / (t + 1): ½(t + u), which for small x is better as t - ½tu. */
// @inline
export function vectorSinh<T>(x: v128): v128 {
  const t = vectorExpm1<T>(v128.abs<T>(x));
  const halfT = v128.mul<T>(t, splat<T>(0.5));
  const halfU = v128.div<T>(halfT, v128.add<T>(t, splat<T>(1)));
  const isSmall = v128.lt<T>(t, splat<T>(1));
  const size = v128.bitselect(
    v128.sub<T>(t, v128.mul<T>(t, halfU)),
    v128.add<T>(halfT, halfU),
    isSmall,
  );
  return v128.or(size, signOf<T>(x));
}

/** ½(e^|x| + e^-|x|). */
// @inline
export function vectorCosh<T>(x: v128): v128 {
  const growing = vectorExp<T>(v128.abs<T>(x));
  return mulAdd<T>(growing, splat<T>(0.5), v128.div<T>(splat<T>(0.5), growing));
}

/** With t = e^|2x| - 1: t / (t + 2), which for large x is better as 1 - 2 / (t + 2). */
// @inline
export function vectorTanh<T>(x: v128): v128 {
  const capped = v128.pmin<T>(v128.abs<T>(x), splat<T>(20));
  const t = vectorExpm1<T>(v128.add<T>(capped, capped));
  const isLarge = v128.gt<T>(t, splat<T>(2));
  const ratio = v128.div<T>(v128.bitselect(splat<T>(-2), t, isLarge), v128.add<T>(t, splat<T>(2)));
  return v128.or(v128.add<T>(ratio, v128.and(isLarge, splat<T>(1))), signOf<T>(x));
}

/** ln(1 + |x| + x² / (1 + √(1 + x²))). */
// @inline
export function vectorArcsinh<T>(x: v128): v128 {
  const square = v128.mul<T>(x, x);
  const root = v128.sqrt<T>(v128.add<T>(square, splat<T>(1)));
  const excess = v128.div<T>(square, v128.add<T>(root, splat<T>(1)));
  return v128.or(vectorLog1p<T>(v128.add<T>(v128.abs<T>(x), excess)), signOf<T>(x));
}

/** With t = x - 1: ln(1 + t + √(t² + 2t)). */
// @inline
export function vectorArccosh<T>(x: v128): v128 {
  const t = v128.sub<T>(x, splat<T>(1));
  const root = v128.sqrt<T>(mulAdd<T>(t, t, v128.add<T>(t, t)));
  return only(v128.ge<T>(t, splat<T>(0)), vectorLog1p<T>(v128.add<T>(t, root)));
}

/** With a = |x|: ½ ln(1 + 2a / (1 - a)); for small a the ratio is better as 2a + 2a² / (1 - a). */
// @inline
export function vectorArctanh<T>(x: v128): v128 {
  const a = v128.abs<T>(x);
  const twice = v128.add<T>(a, a);
  const isSmall = v128.lt<T>(a, splat<T>(0.5));
  const ratio = v128.div<T>(
    v128.bitselect(v128.mul<T>(twice, a), twice, isSmall),
    v128.sub<T>(splat<T>(1), a),
  );
  const log = vectorLog1p<T>(v128.add<T>(ratio, v128.and(isSmall, twice)));
  return v128.or(v128.mul<T>(log, splat<T>(0.5)), signOf<T>(x));
}
