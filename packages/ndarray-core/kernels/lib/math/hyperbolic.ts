// Vector hyperbolic functions and their inverses, within 2.5 ulps. Each is written in terms of
// e^x - 1 or ln(1 + x) so that nothing cancels, and serves what those serve.
import { Exponential, ExponentialLessOne, ifExpIsNormal } from './exp';
import { mulAdd, only, signOf, splat } from './lanes';
import { LogarithmOfOnePlus } from './log';

/** With t = e^|x| - 1 and u = t / (t + 1): ½(t + u), which for small x is better as t - ½tu. */
export class VectorSinh extends ExponentialLessOne {
  t: v128;

  // @inline
  first<T>(x: v128): void {
    this.reduceForSeries<T>(v128.abs<T>(x));
  }

  // @inline
  third<T>(): void {
    this.t = this.expm1<T>();
  }

  // @inline
  vector<T>(x: v128): v128 {
    const t = this.t;
    const halfT = v128.mul<T>(t, splat<T>(0.5));
    const halfU = v128.div<T>(halfT, v128.add<T>(t, splat<T>(1)));
    const isSmall = v128.lt<T>(t, splat<T>(1));
    const size = v128.bitselect(
      v128.sub<T>(t, v128.mul<T>(t, halfU)),
      v128.add<T>(halfT, halfU),
      isSmall,
    );
    return ifExpIsNormal<T>(x, v128.or(size, signOf<T>(x)));
  }
}

/** ½(e^|x| + e^-|x|). */
export class VectorCosh extends Exponential {
  growing: v128;

  // @inline
  first<T>(x: v128): void {
    this.reduce<T>(v128.abs<T>(x));
  }

  // @inline
  second<T>(): void {
    this.growing = this.exp<T>();
  }

  // @inline
  vector<T>(x: v128): v128 {
    const growing = this.growing;
    const half = splat<T>(0.5);
    return ifExpIsNormal<T>(x, mulAdd<T>(growing, half, v128.div<T>(half, growing)));
  }
}

/** ln(1 + |x| + x² / (1 + √(1 + x²))). */
export class VectorArcsinh extends LogarithmOfOnePlus {
  // @inline
  first<T>(x: v128): void {
    const square = v128.mul<T>(x, x);
    const root = v128.sqrt<T>(v128.add<T>(square, splat<T>(1)));
    this.x = v128.add<T>(v128.abs<T>(x), v128.div<T>(square, v128.add<T>(root, splat<T>(1))));
  }

  // @inline
  vector<T>(x: v128): v128 {
    return v128.or(this.log1p<T>(), signOf<T>(x));
  }
}

/** With t = x - 1: ln(1 + t + √(t² + 2t)). */
export class VectorArccosh extends LogarithmOfOnePlus {
  // @inline
  first<T>(x: v128): void {
    const t = v128.sub<T>(x, splat<T>(1));
    const root = v128.sqrt<T>(mulAdd<T>(t, t, v128.add<T>(t, t)));
    this.x = only(v128.ge<T>(t, splat<T>(0)), v128.add<T>(t, root));
  }

  // @inline
  vector<T>(_x: v128): v128 {
    return this.log1p<T>();
  }
}

/** With a = |x|: ½ ln(1 + 2a / (1 - a)); for small a the ratio is better as 2a + 2a² / (1 - a). */
export class VectorArctanh extends LogarithmOfOnePlus {
  // @inline
  first<T>(x: v128): void {
    const a = v128.abs<T>(x);
    const twice = v128.add<T>(a, a);
    const isSmall = v128.lt<T>(a, splat<T>(0.5));
    const ratio = v128.div<T>(
      v128.bitselect(v128.mul<T>(twice, a), twice, isSmall),
      v128.sub<T>(splat<T>(1), a),
    );
    this.x = v128.add<T>(ratio, v128.and(isSmall, twice));
  }

  // @inline
  vector<T>(x: v128): v128 {
    return v128.or(v128.mul<T>(this.log1p<T>(), splat<T>(0.5)), signOf<T>(x));
  }
}
