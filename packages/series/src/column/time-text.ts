import { ValueError } from '@ndkit/ndarray-core';
import { describe } from '@ndkit/ndarray-core/kernel';

export const MILLISECOND = 1_000_000n;
export const SECOND = 1_000_000_000n;
export const MINUTE = 60_000_000_000n;
export const HOUR = 3_600_000_000_000n;
export const DAY = 86_400_000_000_000n;

// biome-ignore format: a table
const UNITS: readonly [names: string, nanoseconds: bigint][] = [
  ['W w week weeks', 604_800_000_000_000n],
  ['D d day days', DAY],
  ['h H hr hour hours', HOUR],
  ['min T m minute minutes', MINUTE],
  ['s S sec second seconds', SECOND],
  ['ms L millisecond milliseconds', MILLISECOND],
  ['us U microsecond microseconds', 1000n],
  ['ns N nanosecond nanoseconds', 1n],
];

const DATETIME_TEXT =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)? ?(Z|([+-])(\d\d):?(\d\d)?)?)?$/;
const CLOCK_TEXT = /^(?:(-?\d+) days?,? \+?|(-))?(\d+):(\d\d):(\d\d)(?:\.(\d{1,9}))?$/;

export function floorMod(value: bigint, unit: bigint): bigint {
  const rest = value % unit;
  return rest !== 0n && rest < 0n !== unit < 0n ? rest + unit : rest;
}

export function floorDiv(value: bigint, unit: bigint): bigint {
  return (value - floorMod(value, unit)) / unit;
}

const fromFraction = (digits = ''): bigint => BigInt(digits.padEnd(9, '0'));

/** Reads an ISO 8601 date, with or without a time. Without an offset, it is in UTC. */
export function parseDatetime(text: string): bigint {
  const [, date, clock = '00:00', seconds = '00', fraction, , sign, hours = 0, minutes = 0] =
    DATETIME_TEXT.exec(text.trim()) ?? [];
  const instant = new Date(`${date}T${clock}:${seconds}Z`);
  // Date takes February 30 for a day in March.
  if (!date || instant.getUTCDate() !== Number(date.slice(-2))) {
    throw new ValueError(`${describe(text)} is not a datetime such as '2024-03-01 12:30:00'`);
  }
  const offset = BigInt(hours) * HOUR + BigInt(minutes) * MINUTE;
  const local = BigInt(instant.getTime()) * MILLISECOND + fromFraction(fraction);
  return sign === '-' ? local + offset : local - offset;
}

/** Reads a span such as `'D'`, `'15min'`, `'1h 30min'` or `'2 days 03:00:00'`. */
export function parseTimedelta(text: string): bigint {
  const clock = CLOCK_TEXT.exec(text.trim());
  if (clock) {
    const [, days = 0, sign, hours, minutes, seconds, fraction] = clock;
    const time = BigInt(hours) * HOUR + BigInt(minutes) * MINUTE + BigInt(seconds) * SECOND;
    return BigInt(days) * DAY + (sign ? -1n : 1n) * (time + fromFraction(fraction));
  }
  const terms = text.trim().replace(/^[+-]/, '');
  const term = /(\d*)(?:\.(\d+))? ?([a-z]+) ?/iy;
  let total = 0n;
  do {
    const [, whole, fraction = '', name] = term.exec(terms) ?? [];
    const unit = UNITS.find(([names]) => names.split(' ').includes(name))?.[1];
    if (unit === undefined) {
      throw new ValueError(
        `${describe(text)} is not a fixed span of time such as 'D', '15min' or '1h30min'; the units are W, D, h, min, s, ms, us and ns`,
      );
    }
    total += (BigInt(whole + fraction || 1) * unit) / 10n ** BigInt(fraction.length);
  } while (term.lastIndex < terms.length);
  return text.trim().startsWith('-') ? -total : total;
}

/** The coarsest of a day, a second, and its thousandths, that divides all of `times`. */
export function resolutionOf(times: readonly bigint[]): bigint {
  const divides = (unit: bigint): boolean => times.every((time) => time % unit === 0n);
  return [DAY, SECOND, MILLISECOND, 1000n].find(divides) ?? 1n;
}

function clockText(time: bigint, resolution: bigint): string {
  if (resolution === DAY) return '';
  const clock = new Date(Number(floorMod(time, DAY) / MILLISECOND)).toISOString().slice(11, 19);
  if (resolution === SECOND) return clock;
  const fraction = floorMod(time, SECOND) / resolution;
  return `${clock}.${String(fraction).padStart(10 - String(resolution).length, '0')}`;
}

export function formatDatetime(time: bigint, resolution = resolutionOf([time])): string {
  const date = new Date(Number(floorDiv(time, MILLISECOND))).toISOString().slice(0, 10);
  return `${date} ${clockText(time, resolution)}`.trimEnd();
}

export function formatTimedelta(time: bigint, resolution = resolutionOf([time])): string {
  const clock = clockText(time, resolution);
  return `${floorDiv(time, DAY)} days${clock && ` ${time < 0n ? '+' : ''}${clock}`}`;
}
