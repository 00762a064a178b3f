import type { Complex, DTypeInfo, Scalar } from '../dtype/table.ts';
import { type FloatType, floatDigits, floatType } from './float-digits.ts';
import type { PrintOptions } from './print-options.ts';

function longest(texts: readonly string[]): number {
  return texts.reduce((length, text) => Math.max(length, text.length), 0);
}

function alignRight(texts: readonly string[], width = longest(texts)): string[] {
  return texts.map((text) => text.padStart(width));
}

/** `plus` is what stands before a value that is not negative. */
function signOf(value: number, plus: string): string {
  return value < 0 || Object.is(value, -0) ? '-' : plus;
}

function nonFinite(value: number, plus: string): string {
  return signOf(value, plus) + (Number.isNaN(value) ? 'nan' : 'inf');
}

function exponentText(exponent: number, width = 2): string {
  return `e${exponent < 0 ? '-' : '+'}${`${Math.abs(exponent)}`.padStart(width, '0')}`;
}

function needsExponents(values: readonly number[], type: FloatType, suppress: boolean): boolean {
  const sizes = values.filter((value) => value !== 0).map(Math.abs);
  const max = sizes.reduce((a, b) => Math.max(a, b), 0);
  const min = sizes.reduce((a, b) => Math.min(a, b), Infinity);
  if (max >= Math.min(type.large, 1e8)) return true;
  return !suppress && (min < type.round(1e-4) || type.round(max / min) > 1000);
}

/** Writes floats in one notation and one width, with their points in line. */
function formatFloats(
  values: readonly number[],
  type: FloatType,
  { precision, suppress }: PrintOptions,
  plus: string,
): string[] {
  const finite = values.filter(Number.isFinite);
  const scientific = needsExponents(finite, type, suppress);
  const unpadded = finite.map((value) => floatDigits(value, type, scientific, precision));
  const decimals = longest(unpadded.map(({ fraction }) => fraction));
  const exponentWidth = unpadded.some(({ exponent }) => Math.abs(exponent) > 99) ? 3 : 2;
  let next = 0;
  return alignRight(
    values.map((value) => {
      if (!Number.isFinite(value)) return nonFinite(value, plus);
      // Before an exponent, a short fraction is filled up with the float's true further digits.
      const { whole, fraction, exponent } = scientific
        ? floatDigits(value, type, true, decimals, decimals)
        : unpadded[next++];
      const end = scientific ? exponentText(exponent, exponentWidth) : '';
      return `${signOf(value, plus)}${whole}.${fraction.padEnd(decimals, scientific ? '0' : ' ')}${end}`;
    }),
  );
}

/** Writes the elements that an array shows, all in one width. */
export function formatElements(
  values: readonly Scalar[],
  { kind, real }: DTypeInfo,
  options: PrintOptions,
): string[] {
  if (kind === 'b') return values.map((value) => (value ? ' True' : 'False'));
  if (kind === 'i' || kind === 'u') return alignRight(values.map(String));
  const type = floatType(real);
  if (kind === 'f') return formatFloats(values as number[], type, options, '');
  const part = (key: keyof Complex, plus: string): string[] =>
    formatFloats(
      (values as Complex[]).map((value) => value[key]),
      type,
      options,
      plus,
    );
  const imaginary = part('im', '+');
  return part('re', '').map((text, i) => text + imaginary[i].replace(/ *$/, 'j$&'));
}

/** Writes one element on its own, with every digit that it takes to identify it. */
export function formatScalar(value: Scalar, { kind, real }: DTypeInfo): string {
  if (kind === 'b') return value ? 'True' : 'False';
  if (kind === 'i' || kind === 'u') return String(value);
  const type = floatType(real);
  const write = (part: number, plus: string, ifWhole = ''): string => {
    if (!Number.isFinite(part)) return nonFinite(part, plus);
    const scientific = part !== 0 && (Math.abs(part) < 1e-4 || Math.abs(part) >= type.large);
    const { whole, fraction, exponent } = floatDigits(part, type, scientific);
    const end = scientific ? exponentText(exponent) : fraction ? '' : ifWhole;
    return `${signOf(part, plus)}${whole}${fraction && '.'}${fraction}${end}`;
  };
  if (kind === 'f') return write(value as number, '', '.0');
  const { re, im } = value as Complex;
  return Object.is(re, 0) ? `${write(im, '')}j` : `(${write(re, '')}${write(im, '+')}j)`;
}
