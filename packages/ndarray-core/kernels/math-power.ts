import { Multiply } from './lib/arithmetic-ops';
import { FLOAT16, overFloats, overIntegers, the } from './lib/dispatch';
import { Reciprocal } from './lib/division-ops';
import { Binary, Unary } from './lib/elementwise';
import { FirstNegative, IntegerPower, IntegerPowerByScalar } from './lib/math/integer-power';
import { PatchedBinary, PatchedUnary } from './lib/math/patched';
import { VectorCube, VectorFourthPower, VectorPower, WidenedPower } from './lib/math/pow';
import { Cube, FourthPower, Power } from './lib/math/power-ops';
import { Cbrt, Sqrt } from './lib/math/root-ops';
import { at } from './lib/vector';

export function sqrt(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<Unary<Sqrt>>(type, under, n, out, a, b);
}

export function cbrt(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<Unary<Cbrt>>(type, under, n, out, a, b);
}

export function power(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  if (type < FLOAT16) return overIntegers<Binary<IntegerPower>>(type, n, out, a, b);
  return overFloats<PatchedBinary<Power, WidenedPower, VectorPower>>(type, under, n, out, a, b);
}

class PowerByScalar {
  run<T>(under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
    const exponent = at<T>(b, 0);
    if (exponent === 2) return the<Binary<Multiply>>().run<T>(under, n, out, a, a);
    if (exponent === 0.5) return the<Unary<Sqrt>>().run<T>(under, n, out, a, a);
    if (exponent === -1) return the<Unary<Reciprocal>>().run<T>(under, n, out, a, a);
    if (exponent === 3) return the<PatchedUnary<Cube, VectorCube>>().run<T>(under, n, out, a, a);
    if (exponent === 4)
      return the<PatchedUnary<FourthPower, VectorFourthPower>>().run<T>(under, n, out, a, a);
    if (exponent !== 1)
      return the<PatchedBinary<Power, WidenedPower, VectorPower>>().run<T>(under, n, out, a, b);
    memory.copy(out, a, <usize>n * sizeof<T>());
    return 0;
  }
}

/** `power`, where all of `b` is one value. */
export function powerByScalar(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  if (type < FLOAT16) return overIntegers<IntegerPowerByScalar>(type, n, out, a, b);
  return overFloats<PowerByScalar>(type, under, n, out, a, b);
}

/** The position of the first negative integer in a block, or -1. */
export function firstNegative(type: i32, n: i32, block: usize): i32 {
  return overIntegers<FirstNegative>(type, n, 0, 0, block);
}
