// Vector inverse circular functions, within 1.5 ulps. Each reduces its argument to a small angle,
// which is added to a whole number of right angles.
import { HALF_PI } from './constants';
import { headOf, mulAdd, only, signOf, splat, splatEither, sumOfThree } from './lanes';
import { polynomial } from './polynomial';

// Each interpolates at Chebyshev nodes (mpmath's `chebyfit`), with z = t²: (arctan t - t) / t³ for
// z in [0, 0.1915], and (arcsin t - t) / t³ for z in [0, 0.25].
const ARCTAN_32 = memory.data<f32>([
  -0.3333333, 0.19999313, -0.14256537, 0.106680185, -0.062147226,
]);
const ARCTAN_64 = memory.data<f64>([
  -0.3333333333333333, 0.19999999999999407, -0.1428571428556615, 0.11111111096587765,
  -0.09090908353049669, 0.0769228548876496, -0.06666240859375808, 0.0587693549653035,
  -0.05216607416783708, 0.044919637149159995, -0.033121323310643644, 0.01476642155379467,
]);
const ARCSIN_32 = memory.data<f32>([
  0.16666666, 0.07500094, 0.044599403, 0.031100662, 0.017149238, 0.033690847,
]);
const ARCSIN_64 = memory.data<f64>([
  0.16666666666666669, 0.07499999999998433, 0.04464285714635543, 0.030381944138531247,
  0.02237217294214989, 0.017352392720869973, 0.013971212973552933, 0.011479177415184906,
  0.01032281435018578, 0.005457506718640358, 0.01740087944269402, -0.014851887071247204,
  0.028757851367421566,
]);

/** What π/2 lacks when it is rounded to type `T`. */
// @inline
function halfPiTail<T>(): v128 {
  return splatEither<T>(-4.371138828673793e-8, 6.123233995736766e-17);
}

/** count × π/2 + head + rest, with the last two negated in the lanes where `flip` has a sign. */
// @inline
function fromRightAngles<T>(count: v128, flip: v128, head: v128, rest: v128): v128 {
  const small = mulAdd<T>(count, halfPiTail<T>(), v128.xor(rest, flip));
  return sumOfThree<T>(v128.mul<T>(count, splat<T>(HALF_PI)), v128.xor(head, flip), small);
}

/**
 * The angle of (x, y). With q the ratio of the smaller to the larger, and c one of 0, ½ and 1,
 * arctan q = arctan c + arctan t, where t = (q - c) / (1 + cq). It serves points of ordinary size.
 */
class Angle {
  t: v128;
  /** arctan c, rounded. */
  base: v128;
  /** What the angle has beyond `base`; until the second stage, only what arctan c has. */
  rest: v128;

  // @inline
  reduce<T>(y: v128, x: v128): void {
    const smaller = v128.pmin<T>(v128.abs<T>(y), v128.abs<T>(x));
    const larger = v128.pmax<T>(v128.abs<T>(x), v128.abs<T>(y));
    const fromHalf = v128.gt<T>(smaller, v128.mul<T>(larger, splat<T>(0.4375)));
    const fromOne = v128.gt<T>(smaller, v128.mul<T>(larger, splat<T>(0.6875)));
    const c = v128.add<T>(v128.and(fromHalf, splat<T>(0.5)), v128.and(fromOne, splat<T>(0.5)));
    const served = v128.and(
      v128.gt<T>(larger, splatEither<T>(1e-30, 1e-290)),
      v128.lt<T>(larger, splatEither<T>(1e38, 1e308)),
    );
    this.t = v128.div<T>(
      v128.sub<T>(smaller, v128.mul<T>(c, larger)),
      mulAdd<T>(c, smaller, larger),
    );
    this.base = only(
      served,
      v128.bitselect(
        splat<T>(HALF_PI / 2),
        v128.and(fromHalf, splat<T>(0.4636476090008061)),
        fromOne,
      ),
    );
    this.rest = v128.bitselect(
      v128.mul<T>(halfPiTail<T>(), splat<T>(0.5)),
      v128.and(fromHalf, splatEither<T>(5.01215868808913e-9, 2.2698777452961687e-17)),
      fromOne,
    );
  }

  // @inline
  second<T>(): void {
    const t = this.t;
    const z = v128.mul<T>(t, t);
    const p = sizeof<T>() === 4 ? polynomial<T>(z, ARCTAN_32, 5) : polynomial<T>(z, ARCTAN_64, 12);
    this.rest = v128.add<T>(t, mulAdd<T>(v128.mul<T>(t, z), p, this.rest));
  }

  /** The size of the angle, given the lanes where |y| > |x| and those where x < 0. */
  // @inline
  size<T>(steep: v128, leftward: v128): v128 {
    const count = v128.bitselect(splat<T>(1), v128.and(leftward, splat<T>(2)), steep);
    return fromRightAngles<T>(count, signOf<T>(v128.xor(steep, leftward)), this.base, this.rest);
  }
}

export class VectorArctan2 extends Angle {
  // @inline
  first<T>(y: v128, x: v128): void {
    this.reduce<T>(y, x);
  }

  // @inline
  vector<T>(y: v128, x: v128): v128 {
    const steep = v128.gt<T>(v128.abs<T>(y), v128.abs<T>(x));
    return v128.or(this.size<T>(steep, v128.lt<T>(x, splat<T>(0))), signOf<T>(y));
  }
}

export class VectorArctan extends Angle {
  // @inline
  first<T>(y: v128): void {
    this.reduce<T>(y, splat<T>(1));
  }

  // @inline
  vector<T>(y: v128): v128 {
    const steep = v128.gt<T>(v128.abs<T>(y), splat<T>(1));
    return v128.or(this.size<T>(steep, splat<T>(0)), signOf<T>(y));
  }
}

// @inline
function isSteep<T>(x: v128): v128 {
  return v128.gt<T>(v128.abs<T>(x), splat<T>(0.5));
}

/** `fromRightAngles` of arcsin |x|, or for steep x of arccos |x| = 2 arcsin √((1 - |x|) / 2). */
// @inline
function fromArcsine<T>(count: v128, flip: v128, x: v128): v128 {
  const size = v128.abs<T>(x);
  const steep = isSteep<T>(x);
  const gap = v128.sub<T>(splat<T>(1), size);
  const z = v128.bitselect(v128.mul<T>(gap, splat<T>(0.5)), v128.mul<T>(x, x), steep);
  const chordSquared = v128.add<T>(gap, gap);
  const chord = v128.sqrt<T>(chordSquared);
  const short = headOf<T>(chord);
  const lacking = v128.div<T>(
    v128.sub<T>(chordSquared, v128.mul<T>(short, short)),
    v128.add<T>(chord, short),
  );
  const p = sizeof<T>() === 4 ? polynomial<T>(z, ARCSIN_32, 6) : polynomial<T>(z, ARCSIN_64, 13);
  const rest = mulAdd<T>(
    v128.mul<T>(v128.bitselect(chord, size, steep), z),
    p,
    v128.and(steep, lacking),
  );
  return fromRightAngles<T>(count, flip, v128.bitselect(short, size, steep), rest);
}

/** It serves |x| < 1. */
export class VectorArcsin {
  // @inline
  vector<T>(x: v128): v128 {
    const steep = isSteep<T>(x);
    return v128.or(fromArcsine<T>(v128.and(steep, splat<T>(1)), signOf<T>(steep), x), signOf<T>(x));
  }
}

/** It serves |x| < 1. */
export class VectorArccos {
  // @inline
  vector<T>(x: v128): v128 {
    const steep = isSteep<T>(x);
    const count = v128.bitselect(
      v128.and(v128.lt<T>(x, splat<T>(0)), splat<T>(2)),
      splat<T>(1),
      steep,
    );
    return fromArcsine<T>(count, signOf<T>(v128.xor(x, v128.not(steep))), x);
  }
}
