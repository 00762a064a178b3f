import type { NDArray } from '@ndkit/ndarray-core';
import { dtypeInfo } from '@ndkit/ndarray-core/kernel';
import type { Column } from '@ndkit/series';
import type { ParquetWriter } from 'hyparquet-writer/src/parquet-writer.js';
import { DATETIME, TIMEDELTA } from '../times.ts';

export type SchemaElement = ParquetWriter['schema'][number];

export function typeOf(column: Column): Omit<SchemaElement, 'name'> {
  if (column.is('string', 'category'))
    return { type: 'BYTE_ARRAY', converted_type: 'UTF8', logical_type: { type: 'STRING' } };
  if (column.is(DATETIME))
    return {
      type: 'INT64',
      logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: false, unit: 'NANOS' },
    };
  if (column.is(TIMEDELTA)) return { type: 'INT64' };
  if (column.is('float16'))
    return { type: 'FIXED_LEN_BYTE_ARRAY', type_length: 2, logical_type: { type: 'FLOAT16' } };
  const { kind, itemsize } = dtypeInfo((column.values as NDArray).dtype);
  if (kind === 'b') return { type: 'BOOLEAN' };
  if (kind === 'f') return { type: itemsize === 4 ? 'FLOAT' : 'DOUBLE' };
  const [bitWidth, isSigned] = [8 * itemsize, kind === 'i'];
  // The older annotation alone: pyarrow refuses the way that hyparquet encodes the newer one.
  return {
    type: bitWidth === 64 ? 'INT64' : 'INT32',
    converted_type: `${isSigned ? '' : 'U'}INT_${bitWidth}` as SchemaElement['converted_type'],
  };
}
