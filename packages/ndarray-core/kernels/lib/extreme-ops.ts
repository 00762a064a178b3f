import { putComplex } from './complex-loop';
import { complexBelow, hasNaN } from './complex-order';
import { the } from './dispatch';
import { below } from './vector';

export class Larger {
  // @inline
  isLarger(): bool {
    return true;
  }
}

export class Smaller {
  // @inline
  isLarger(): bool {
    return false;
  }
}

export class KeepNaN {
  // @inline
  keepsNaN(): bool {
    return true;
  }
}

export class SkipNaN {
  // @inline
  keepsNaN(): bool {
    return false;
  }
}

/** Picks the `Larger` or `Smaller` operand; beside a NaN, as `KeepNaN` or `SkipNaN` says. */
export class Extreme<Which, Rule> {
  // @inline
  vector<T>(a: v128, b: v128): v128 {
    const beats = the<Which>().isLarger() ? below<T>(a, b) : below<T>(b, a);
    const decider = the<Rule>().keepsNaN() ? b : a;
    return v128.bitselect(
      b,
      a,
      isFloat<T>() ? v128.or(beats, v128.ne<T>(decider, decider)) : beats,
    );
  }

  complex<T>(out: usize, ar: T, ai: T, br: T, bi: T): void {
    const isLarger = the<Which>().isLarger();
    const beats = isLarger ? complexBelow<T>(ar, ai, br, bi) : complexBelow<T>(br, bi, ar, ai);
    const differ = hasNaN<T>(ar, ai) !== hasNaN<T>(br, bi);
    if (differ ? hasNaN<T>(br, bi) === the<Rule>().keepsNaN() : beats) putComplex<T>(out, br, bi);
    else putComplex<T>(out, ar, ai);
  }

  isExact(): void {}
}
