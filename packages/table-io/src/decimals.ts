import { Column } from '@ndkit/series';

/** A decimal of 15 digits comes back from a double unchanged. */
const DOUBLE_LIMIT = 1_000_000_000_000_000n;

function decimalText(unscaled: bigint, scale: number): string {
  const digits = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, '0');
  return `${unscaled < 0n ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

function fitsDouble(unscaled: bigint | null): boolean {
  let digits = unscaled ?? 0n;
  while (digits !== 0n && digits % 10n === 0n) digits /= 10n;
  return -DOUBLE_LIMIT < digits && digits < DOUBLE_LIMIT;
}

/** The values `unscaled / 10^scale`, with no digit lost: integers, else floats, else text. */
export function decimalsFrom(unscaled: readonly (bigint | null)[], scale: number): Column {
  const each = <T>(change: (value: bigint) => T): (T | null)[] =>
    unscaled.map((value) => (value === null ? null : change(value)));
  if (scale <= 0) {
    const whole = each((value) => value * 10n ** BigInt(-scale));
    const fits = whole.every((value) => value === null || BigInt.asIntN(64, value) === value);
    return Column.from(whole, { dtype: fits ? 'int64' : 'bigint' });
  }
  if (!unscaled.every(fitsDouble)) return Column.from(each((value) => decimalText(value, scale)));
  return Column.from(
    each((value) => Number(`${value}e-${scale}`)),
    { dtype: 'float64' },
  );
}
