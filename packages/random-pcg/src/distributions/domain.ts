import { ValueError } from '@ndkit/ndarray-core';

/** The values that a parameter may have. Both ends count; an open end is the next float inward. */
export interface Domain {
  readonly dtype: 'float64' | 'int64';
  readonly least: number;
  readonly most: number;
  /** Whether NaN is let through, to give NaN. */
  readonly passesNaN: boolean;
  /** Ends the sentence "x must be". */
  readonly expected: string;
  /** The value of a parameter that is left out; without one, it is required. */
  readonly fallback: number | undefined;
}

/** The reals in `[least, most]`. */
export function between(least: number, most: number, expected: string, fallback?: number): Domain {
  return { dtype: 'float64', least, most, passesNaN: false, expected, fallback };
}

/** The integers in `[0, most]`. */
export function count(most = Infinity): Domain {
  const expected = most === Infinity ? 'at least 0' : `from 0 to ${most}`;
  return { dtype: 'int64', least: 0, most, passesNaN: false, expected, fallback: undefined };
}

function from(least: number, expected: string, fallback?: number): Domain {
  return { dtype: 'float64', least, most: Infinity, passesNaN: true, expected, fallback };
}

export const real = (fallback?: number): Domain => from(-Infinity, 'real', fallback);
export const nonNegative = (fallback?: number): Domain => from(0, 'at least 0', fallback);
export const positive = (): Domain => from(Number.MIN_VALUE, 'above 0');
export const probability = (): Domain => between(0, 1, 'in [0, 1]');

export function isInDomain(x: number, { least, most, passesNaN }: Domain): boolean {
  return (x >= least && x <= most) || (passesNaN && Number.isNaN(x));
}

export function outOfDomain(caller: string, name: string, x: number, domain: Domain): ValueError {
  return new ValueError(`${name} of ${caller} must be ${domain.expected}; got ${x}`);
}
