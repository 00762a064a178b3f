import { type NDArray, ValueError } from '@ndkit/ndarray-core';
import { dataOf, describe, describeShape } from '@ndkit/ndarray-core/kernel';
import type { Bytes } from '@ndkit/npy';
import { asBytes, chunkSource, parseDescr, readRawHeader, truncated } from '@ndkit/npy/kernel';
import { Column, type DataFrame } from '@ndkit/series';
import { type Field, readBytesField, readNumberField, readUnicodeField } from '../fields.ts';
import { readSelected, toFrame } from '../frame.ts';
import { budgetOf, type ReadOptions } from '../options.ts';
import { refuseOtherFormats } from '../signatures.ts';
import {
  DATETIME,
  daysFromCivil,
  NANOSECONDS,
  NAT,
  outsideTimeRange,
  TIMEDELTA,
  timesFrom,
} from '../times.ts';
import { unsupported } from '../unsupported.ts';
import { checkColumnCount, layoutOf } from './layout.ts';

/** Turns counts of `months` months since 1970 into days, where they lie. */
function monthsToDays(counts: NDArray<'int64'>, months: number): NDArray<'int64'> {
  const values = dataOf(counts);
  for (let row = 0; row < values.length; row++) {
    if (values[row] === NAT) continue;
    const total = Number(values[row]) * months;
    const years = Math.floor(total / 12);
    if (Math.abs(years) > 300) throw outsideTimeRange(DATETIME);
    values[row] = BigInt(daysFromCivil(1970 + years, total - 12 * years + 1, 1));
  }
  return counts;
}

function readTimes(field: Field, type: string): Column {
  const [, kind, multiple, unit = 'ns'] = /([Mm])8(?:\[(\d*)(\w+)\])?$/.exec(type) ?? [];
  const counts = readNumberField(field, 'int64') as NDArray<'int64'>;
  if (kind === 'M' && (unit === 'Y' || unit === 'M')) {
    return timesFrom(
      DATETIME,
      monthsToDays(counts, Number(multiple || 1) * (unit === 'Y' ? 12 : 1)),
      NANOSECONDS.D,
    );
  }
  if (!kind || !Object.hasOwn(NANOSECONDS, unit))
    throw unsupported(`${describe(type)}, which is no whole number of nanoseconds`);
  const step = BigInt(multiple || 1) * NANOSECONDS[unit as keyof typeof NANOSECONDS];
  return timesFrom(kind === 'M' ? DATETIME : TIMEDELTA, counts, step);
}

function readMember(field: Field, type: string): Column {
  const [, kind, width] = /^[<>|=]?(.)(\d*)/.exec(type) ?? [];
  if (kind === 'U') return Column.from(readUnicodeField(field, Number(width)));
  if (kind === 'S') return Column.from(readBytesField(field, Number(width)));
  if (kind === 'M' || kind === 'm') return readTimes(field, type);
  if (kind === 'V' || kind === 'c')
    throw unsupported(kind === 'V' ? 'raw bytes' : 'complex numbers');
  return Column.from(readNumberField(field, parseDescr(type).dtype));
}

/**
 * Copies a `.npy` file of records, strings, times or numbers into a frame: a column for each field,
 * or else columns `'0'`, `'1'` and so on.
 *
 * @throws {ValueError} if the file is damaged or pickled, has too many axes, or is past `maxBytes`.
 * @example
 * readNpy(bytes, { columns: ['name', 'born'] });
 */
export function readNpy(file: Bytes, options?: ReadOptions): DataFrame {
  const budget = budgetOf('readNpy', options);
  const bytes = asBytes('readNpy', file, '@ndkit/table-io/npy/node');
  refuseOtherFormats(bytes, '.npy');
  const source = chunkSource([bytes].values(), bytes.length);
  const { descr, shape, fortranOrder } = readRawHeader(source);
  const { members, itemsize } = layoutOf(descr);
  const isPlain = typeof descr === 'string';
  if (shape.length > (isPlain ? 2 : 1)) {
    throw new ValueError(`an array of shape ${describeShape(shape)} has too many axes for a table`);
  }
  const [count = 1, width = 1] = shape;
  checkColumnCount(width);
  const nbytes = count * width * itemsize;
  budget.spend(nbytes + 4 * count * width * members.length);
  if (nbytes > source.remaining) throw truncated('the array', nbytes, source.remaining);

  const data = bytes.subarray(bytes.length - source.remaining);
  const stride = fortranOrder ? itemsize : width * itemsize;
  const gap = fortranOrder ? count * itemsize : itemsize;
  const all = isPlain
    ? Array.from({ length: width }, (_, k) => ({ name: `${k}`, type: descr, offset: k * gap }))
    : members;
  const read = (position: number): Column => {
    const { type, offset } = all[position];
    return readMember(
      { bytes: data.subarray(offset), stride, count, bigEndian: type.startsWith('>') },
      type,
    );
  };
  return toFrame(
    readSelected(
      all.map(({ name }) => name),
      options?.columns,
      [],
      read,
    ),
  );
}
