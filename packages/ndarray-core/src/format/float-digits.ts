import { decodeFloat16, encodeFloat16 } from '../dtype/float16.ts';
import type { DType } from '../dtype/table.ts';

/** What printing needs to know of a float dtype. */
export interface FloatType {
  readonly fractionBits: number;
  readonly minExponent: number;
  /** Rounds to the nearest value of the dtype. */
  readonly round: (value: number) => number;
  /** From here on, NumPy writes a lone scalar with an exponent. */
  readonly large: number;
}

export function floatType(dtype: DType): FloatType {
  if (dtype === 'float16') {
    const round = (value: number): number => decodeFloat16(encodeFloat16(value));
    return { fractionBits: 10, minExponent: -14, round, large: 1e3 };
  }
  return dtype === 'float32'
    ? { fractionBits: 23, minExponent: -126, round: Math.fround, large: 1e6 }
    : { fractionBits: 52, minExponent: -1022, round: Number, large: 1e16 };
}

/** A decimal without its sign: `whole.fraction`, times ten to the `exponent`. */
export interface Digits {
  whole: string;
  /** Has no zeros at its end. */
  fraction: string;
  exponent: number;
}

const power = (base: bigint, exponent: number): bigint => base ** BigInt(Math.max(0, exponent));

/**
 * The shortest decimal `digits * 10 ** place` that reads back as the positive `value`, with its
 * last place between `from` and `to`; if none does, the nearest one that ends at `to`. This is
 * Steele and White's free-format algorithm (Dragon4), in exact integers.
 */
function shortest(value: number, type: FloatType, from: number, to: number): [string, number] {
  let binade = Math.floor(Math.log2(value));
  if (2 ** binade > value) binade--;
  const shift = Math.max(binade, type.minExponent) - type.fractionBits;
  const mantissa = BigInt(value / 2 ** shift);
  const startsBinade = value === 2 ** binade && binade > type.minExponent;
  // A decimal exactly between two floats reads as the even one.
  const tie = 1n - (mantissa & 1n);
  for (let place = from; ; place--) {
    // In a common unit: a quarter of the gap between floats, and one step of this place.
    const quarter = power(2n, shift) * power(10n, -place);
    const step = 4n * power(2n, -shift) * power(10n, place);
    const exact = 4n * mantissa * quarter;
    const [digits, rest] = [exact / step, exact % step];
    const downFits = rest < (startsBinade ? quarter : 2n * quarter) + tie;
    const upFits = step - rest < 2n * quarter + tie;
    if (downFits || upFits || place <= to) {
      const up = downFits === upFits ? 2n * rest + (digits & 1n) > step : upFits;
      return [`${up ? digits + 1n : digits}`, place];
    }
  }
}

/** The fewest digits that identify a finite float, with `least` to `most` after the point. */
export function floatDigits(
  value: number,
  type: FloatType,
  scientific: boolean,
  most = Infinity,
  least = 0,
): Digits {
  if (value === 0) return { whole: '0', fraction: '', exponent: 0 };
  const leading = Number(value.toExponential(30).split('e')[1]);
  const unit = scientific ? leading : 0;
  const from = Math.max(leading - least, unit - most);
  const [digits, place] = shortest(Math.abs(value), type, from, unit - most);
  const exponent = scientific ? place + digits.length - 1 : 0;
  const decimals = Math.max(0, exponent - place);
  const text = (digits + '0'.repeat(Math.max(0, place - exponent))).padStart(decimals + 1, '0');
  const point = text.length - decimals;
  return { whole: text.slice(0, point), fraction: text.slice(point).replace(/0+$/, ''), exponent };
}
