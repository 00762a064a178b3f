import { daysFromCivil } from '../times.ts';
import { COLON, MINUS, POINT, SPACE, ZERO } from './ascii.ts';
import type { Cells } from './cells.ts';

const MONTHS =
  'january february march april may june july august september october november december';
const MONTH_DAYS = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** What may follow a date: a time of day, and an offset from UTC. */
const CLOCK =
  /^(?:T|,? +)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?\s?(?:([ap])\.?m\.?)? ?(?:Z|UTC|GMT)?(?:([-+])(\d\d):?(\d\d)?)?$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;

/** Spellings of a date, and the order of their parts. `a` and `b` are day and month, either way. */
const SPELLINGS: readonly (readonly [pattern: RegExp, parts: string])[] = [
  [/^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)/, 'ymd'],
  [/^(\d\d?)[-/](\d\d?)[-/](\d{4})(?!\d)/, 'aby'],
  [/^(\d\d?)\/(\d\d?)\/(\d\d)(?!\d)/, 'aby'],
  [/^(\d\d?)\. ?(\d\d?)\. ?(\d{4})(?!\d)/, 'dmy'],
  [/^(\d\d)\.(\d\d)\.(\d\d)(?!\d)/, 'dmy'],
  [/^(\d\d?)(?:st|nd|rd|th|\.)?[- /]?([a-z]{3,9})\.?,?[- /]?(\d{4}|\d\d)(?!\d)/i, 'dmy'],
  [/^([a-z]{3,9})\.?[- ](\d\d?)(?:st|nd|rd|th)?,?[- ](\d{4})(?!\d)/i, 'mdy'],
  [/^(\d{4})[- /]([a-z]{3,9})[- /](\d\d?)(?!\d)/i, 'ymd'],
  [/^(\d{4})年(\d\d?)月(\d\d?)日/, 'ymd'],
];

/** Spellings that count only in a column that is known to hold dates. */
const TERSE: typeof SPELLINGS = [
  [/^(\d{4})(\d\d)(\d\d)(?!\d)/, 'ymd'],
  [/^(\d\d?)[-.](\d\d?)[-.](\d\d)(?!\d)/, 'aby'],
  [/^(\d{4})(?:-(\d\d))?$/, 'ymd'],
];

/** Two digits as a number; far below zero if they are not digits. */
function pair(bytes: Uint8Array, at: number): number {
  const tens = bytes[at] - ZERO;
  const ones = bytes[at + 1] - ZERO;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? -10_000 : tens * 10 + ones;
}

function monthOf(text = '1'): number {
  if (/^\d/.test(text)) return Number(text);
  return MONTHS.split(' ').findIndex((name) => name.startsWith(text.toLowerCase())) + 1;
}

/** Reads dates and times. After `read`, the instant is `seconds` and `nanoseconds` from 1970. */
export class DateScanner {
  seconds = 0;
  nanoseconds = 0;
  /** Whether the last cell depended on the order of day and month. */
  usedOrder = false;
  private readonly dayfirst: boolean;
  private readonly spellings: typeof SPELLINGS;

  constructor(dayfirst: boolean, allowTerse: boolean) {
    this.dayfirst = dayfirst;
    this.spellings = allowTerse ? [...SPELLINGS, ...TERSE] : SPELLINGS;
  }

  read(cells: Cells): boolean {
    this.usedOrder = false;
    this.nanoseconds = 0;
    return this.readIso(cells.bytes, cells.start, cells.end) || this.readSpelled(cells.text());
  }

  private setDate(year: number, month: number, day: number): boolean {
    if (year < 0 || month < 1 || month > 12 || day < 1 || day > MONTH_DAYS[month - 1]) return false;
    if (month === 2 && day === 29 && (year % 4 !== 0 || (year % 100 === 0 && year % 400 !== 0)))
      return false;
    this.seconds = daysFromCivil(year, month, day) * 86_400;
    return true;
  }

  private addClock(hour: number, minute: number, second: number): boolean {
    this.seconds += hour * 3600 + minute * 60 + second;
    return hour >>> 0 < 24 && minute >>> 0 < 60 && second >>> 0 < 60;
  }

  /** The quick way, for `2024-03-01` and `2024-03-01T12:30:00.25Z`. */
  private readIso(bytes: Uint8Array, start: number, end: number): boolean {
    const length = end - start;
    if (length !== 10 && length < 19) return false;
    if (bytes[start + 4] !== MINUS || bytes[start + 7] !== MINUS) return false;
    const year = pair(bytes, start) * 100 + pair(bytes, start + 2);
    if (!this.setDate(year, pair(bytes, start + 5), pair(bytes, start + 8))) return false;
    if (length === 10) return true;
    if (bytes[start + 10] !== SPACE && bytes[start + 10] !== 0x54) return false;
    if (bytes[start + 13] !== COLON || bytes[start + 16] !== COLON) return false;
    if (!this.addClock(pair(bytes, start + 11), pair(bytes, start + 14), pair(bytes, start + 17)))
      return false;
    const stop = bytes[end - 1] === 0x5a ? end - 1 : end;
    if (stop === start + 19) return true;
    if (bytes[start + 19] !== POINT || stop > start + 29) return false;
    let fraction = 0;
    for (let at = start + 20; at < start + 29; at++) {
      const digit = at < stop ? bytes[at] - ZERO : 0;
      if (digit >>> 0 > 9) return false;
      fraction = fraction * 10 + digit;
    }
    this.nanoseconds = fraction;
    return true;
  }

  private readSpelled(cell: string): boolean {
    const text = cell.trim().replace(WEEKDAY, '');
    for (const [pattern, parts] of this.spellings) {
      const found = pattern.exec(text);
      if (found === null) continue;
      const order = parts !== 'aby' ? parts : this.dayfirst ? 'dmy' : 'mdy';
      const year = found[order.indexOf('y') + 1];
      const month = monthOf(found[order.indexOf('m') + 1]);
      const day = Number(found[order.indexOf('d') + 1] ?? 1);
      // Years of two digits run from 1969 to 2068, as in POSIX.
      const century = year.length > 2 ? 0 : Number(year) < 69 ? 2000 : 1900;
      this.usedOrder = parts === 'aby' && day !== month;
      return (
        this.setDate(century + Number(year), month, day) &&
        this.readClock(text.slice(found[0].length))
      );
    }
    return false;
  }

  private readClock(text: string): boolean {
    if (text === '') return true;
    const found = CLOCK.exec(text);
    if (found === null) return false;
    const [, hour, minute, second = 0, fraction = '', half, sign, zoneHours = 0, zoneMinutes = 0] =
      found;
    if (half && Number(hour) > 12) return false;
    this.nanoseconds = Number(fraction.padEnd(9, '0'));
    this.seconds += (sign === '-' ? 60 : -60) * (Number(zoneHours) * 60 + Number(zoneMinutes));
    const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
    return this.addClock(hours, Number(minute), Number(second));
  }
}
