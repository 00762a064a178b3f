// NumPy's two-line form of a polynomial, with the exponents on a line of their own.
import type { Complex } from '@ndkit/ndarray-core';
import { floatDigits, floatType } from '@ndkit/ndarray-core/kernel';
import { formatNonFinite, withExponent } from './format-number.ts';

const WIDTH = 70;

/** C's `%.4g`. */
function fourDigits(value: number): string {
  if (!Number.isFinite(value)) return formatNonFinite(value);
  const digits = floatDigits(value, floatType('float64'), true, 3, 3);
  const { whole, fraction, exponent } = digits;
  const mantissa = fraction === '' ? whole : `${whole}.${fraction}`;
  const isPlain = exponent >= -4 && exponent < 4;
  const text = isPlain
    ? String(Number(`${mantissa}e${exponent}`))
    : withExponent(mantissa, exponent);
  return value < 0 || Object.is(value, -0) ? `-${text}` : text;
}

function formatCoefficient({ re, im }: Complex): string {
  if (im === 0) return fourDigits(re);
  return re === 0 ? `${fourDigits(im)}j` : `(${fourDigits(re)} + ${fourDigits(im)}j)`;
}

/** Writes coefficients that have the highest power first. */
export function formatPoly1d(coefficients: readonly Complex[], variable: string): string {
  const terms = coefficients
    .map((c, i) => ({ text: formatCoefficient(c), power: coefficients.length - 1 - i }))
    .filter(({ text }) => text !== '0');
  let finished = '';
  let [upper, lower] = ['', ''];
  for (const [i, { text, power }] of terms.entries()) {
    const signed = i === 0 ? text : text.startsWith('-') ? ` - ${text.slice(1)}` : ` + ${text}`;
    const term = power === 0 ? signed : `${signed} ${variable}`;
    if (power < 2) {
      lower += term;
      continue;
    }
    const exponent = String(power);
    if (lower.length + term.length + exponent.length - 1 > WIDTH) {
      finished += ` ${upper}\n${lower}\n`;
      [upper, lower] = ['', ''];
    }
    upper += ' '.repeat(term.length - 1) + exponent;
    lower += term + ' '.repeat(exponent.length - 1);
  }
  return `${finished} ${upper}\n${lower || '0'}`;
}
