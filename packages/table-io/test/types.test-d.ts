import type { NDArray } from '@ndkit/ndarray-core';
import type { DataFrame } from '@ndkit/series';
import { expectTypeOf } from 'vitest';
import { readCsv, writeCsv } from '../src/csv.ts';
import { readHdf5, readHdf5Array, writeHdf5 } from '../src/hdf5.ts';
import { readParquet, writeParquet } from '../src/parquet.ts';

const frame = readCsv('a\n1', { dtype: { a: 'int8' } });
const bytes = writeParquet(frame);

expectTypeOf(frame).toEqualTypeOf<DataFrame>();
expectTypeOf(writeCsv(frame)).toEqualTypeOf<string>();
expectTypeOf(readParquet(bytes)).toEqualTypeOf<DataFrame>();
expectTypeOf(readHdf5(bytes)).toEqualTypeOf<Promise<DataFrame>>();
expectTypeOf(readHdf5Array(bytes)).toEqualTypeOf<Promise<NDArray>>();
expectTypeOf(writeHdf5([[1, 2]])).toEqualTypeOf<Promise<Uint8Array>>();
