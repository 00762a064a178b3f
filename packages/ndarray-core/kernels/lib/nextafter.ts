import { OVERFLOW, UNDERFLOW } from './flags';
import { at, put } from './vector';

/**
 * Steps floats, held as the unsigned integers `U`, by one place. Magnitudes are ordered as their
 * bits are, so this serves float16 too.
 */
export function stepFloats<U>(fractionBits: U, n: i32, out: usize, a: usize, b: usize): i32 {
  const sign = <U>((<U>1) << (<U>(8 * sizeof<U>() - 1)));
  const leastNormal = <U>((<U>1) << fractionBits);
  const infinity = <U>(sign - leastNormal);
  let flags = 0;
  for (let i = 0; i < n; i++) {
    const from = at<U>(a, i);
    const to = at<U>(b, i);
    const fromSize = <U>(from & ~sign);
    const toSize = <U>(to & ~sign);
    if (fromSize > infinity) put<U>(out, i, from);
    else if (toSize > infinity || from === to || (fromSize | toSize) === 0) put<U>(out, i, to);
    else {
      const outwards = fromSize === 0 || (<U>(from ^ to) < sign && toSize > fromSize);
      const size = <U>(outwards ? fromSize + 1 : fromSize - 1);
      put<U>(out, i, <U>(((fromSize === 0 ? to : from) & sign) | size));
      if (size === infinity) flags |= OVERFLOW;
      if (size < leastNormal) flags |= UNDERFLOW;
    }
  }
  return flags;
}
