// NumPy's Unicode form of a series, as in "1.0 + 2.0·T₁(x)".
import { asarray, getPrintoptions, type NDArray } from '@ndkit/ndarray-core';
import { floatDigits, floatType } from '@ndkit/ndarray-core/kernel';
import type { Basis, LinearMap } from '../basis.ts';
import { formatNonFinite, withExponent } from '../format-number.ts';

const inScript = (digits: string, k: number): string =>
  String(k).replace(/\d/g, (digit) => digits[Number(digit)]);

function formatFloat(value: number, bracketed = false): string {
  if (!Number.isFinite(value)) return formatNonFinite(value);
  const { precision } = getPrintoptions();
  const size = Math.abs(value);
  const least = Number(`1e${Math.min(0, Math.floor((1 - precision) / 2))}`);
  const scientific = size !== 0 && (size >= 1e8 || size < least);
  const { whole, fraction, exponent } = floatDigits(
    value,
    floatType('float64'),
    scientific,
    precision,
  );
  const plain = `${value < 0 || Object.is(value, -0) ? '-' : ''}${whole}.${fraction || '0'}`;
  if (!scientific) return plain;
  return bracketed ? `(${withExponent(plain, exponent)})` : withExponent(plain, exponent);
}

function formatArgument({ offset, scale }: LinearMap, symbol: string): string {
  const stretched = scale === 1 ? symbol : `${formatFloat(scale)}${symbol}`;
  if (offset !== 0) return `(${formatFloat(offset)} + ${stretched})`;
  return scale === 1 ? symbol : `(${stretched})`;
}

export function formatSeries(
  { letter }: Basis,
  coef: NDArray<'float64' | 'complex128'>,
  map: LinearMap,
  symbol: string,
): string {
  const argument = formatArgument(map, symbol);
  const [constant, ...rest] = coef.flat;
  let text = typeof constant === 'number' ? formatFloat(constant) : String(asarray(constant));
  for (const [i, c] of rest.entries()) {
    const isComplex = typeof c !== 'number';
    const isNegative = isComplex ? c.re < 0 || (c.re === 0 && c.im < 0) : !(c >= 0);
    const sign = isNegative ? -1 : 1;
    const size = isComplex
      ? String(asarray({ re: sign * c.re, im: sign * c.im }))
      : formatFloat(sign * c, true);
    const power = i === 0 ? argument : argument + inScript('⁰¹²³⁴⁵⁶⁷⁸⁹', i + 1);
    const factor = letter ? `${letter}${inScript('₀₁₂₃₄₅₆₇₈₉', i + 1)}(${argument})` : power;
    text += isNegative ? ' -' : ' +';
    const term = `${size}·${factor}`;
    const used = text.length - text.lastIndexOf('\n') + term.length + (i < rest.length - 1 ? 2 : 0);
    text += (used >= getPrintoptions().linewidth ? '\n' : ' ') + term;
  }
  return text;
}
