import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { array, ValueError } from '@ndkit/ndarray-core';
import { Interpreter, kwargs } from '@ndkit/python-bridge';
import { toPandas } from '@ndkit/python-bridge/pandas';
import { DataFrame, KeyError, merge } from '@ndkit/series';
import { Categorical } from '@ndkit/strings';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as remote from '../../src/index.ts';
import { cluster } from '../shared-cluster.ts';

const flights = DataFrame.from({
  origin: ['SEA', 'JFK', null, 'SEA', 'LGA', 'JFK', 'SEA', 'BOS', null, 'LGA'],
  gate: array([1, 2, 1, 1, 3, 2, 2, 1, 1, 3], { dtype: 'int8' }),
  delay: [5, 40, 1, null, 20, 10, 15, null, 3, 22],
  seats: [9n, null, 4n, 7n, 1n, 2n, 5n, null, 6n, 1n],
});
const airports = DataFrame.from({
  origin: ['JFK', 'SEA', 'SFO', 'JFK', null],
  gate: [2n ** 60n + 1n, 2n, 3n, 4n, 5n],
});
const spread = (table) => cluster.frame(table, { chunkSize: 4 });

function contents(data) {
  const table = data instanceof DataFrame ? data : DataFrame.from({ [data.name]: data });
  const { columns } = table.resetIndex();
  const rounded = (x) => (typeof x === 'number' ? Number(x.toPrecision(13)) : x);
  return columns.map((name) => {
    const column = table.resetIndex().column(name);
    return [name, column.dtype, column.tolist({ bigint: true }).map(rounded)];
  });
}

const ordered = (table) => contents(table.sortValues(table.columns).resetIndex({ drop: true }));

async function expectAlike(work) {
  expect(contents(await work(spread(flights)).collect())).toEqual(contents(work(flights)));
}

describe('tables', () => {
  const names = 'size count nunique sum prod mean median min max first last any all std variance';
  const plan = Object.fromEntries(
    ['gate', 'delay', 'seats'].flatMap((column) =>
      names.split(' ').map((how) => [`${column} ${how}`, [column, how]]),
    ),
  );

  test.each([
    (t) => t,
    (t) => t.groupBy('origin').agg(plan),
    (t) => t.groupBy(['origin', 'gate'], { dropna: false }).agg({ delay: 'median', seats: 'sum' }),
    (t) => t.groupBy('origin', { sort: false, dropna: false }).mean().resetIndex(),
    (t) => t.groupBy('gate').column('delay').std({ ddof: 0 }),
    (t) => t.groupBy('gate').column('origin').agg(['min', 'last']),
    (t) => t.groupBy('gate').size(),
    (t) => t.column('origin').valueCounts(),
    (t) => t.column('seats').valueCounts({ dropna: false, normalize: true, ascending: true }),
  ])('equal the local ones: %s', expectAlike);

  test.each(['inner', 'left', 'right', 'outer'])('a merge (%s) has the local rows', async (how) => {
    const options = { on: 'origin', how };
    const ours = await remote.merge(spread(flights), spread(airports), options).collect();
    expect(ordered(ours)).toEqual(ordered(merge(flights, airports, options)));
  });

  test.each(['left', 'right'])('keys of two names join (%s) without a warning', async (how) => {
    const left = DataFrame.from({ a: [1n, 2n, 3n, 4n, 5n], p: [true, false, true, true, false] });
    const right = DataFrame.from({ b: [5n, 2n, 9n, 1n, 3n], q: [false, false, true, true, true] });
    const options = { leftOn: ['a', 'p'], rightOn: ['b', 'q'], how };
    const warnings = Interpreter.start().importModule('warnings');
    const catcher = warnings.callMethod('catch_warnings', kwargs({ record: true }));
    const caught = catcher.callMethod('__enter__');
    onTestFinished(() => void catcher.callMethod('__exit__', null, null, null));
    const ours = await remote.merge(spread(left), spread(right), options).collect();
    expect(ordered(ours)).toEqual(ordered(merge(left, right, options)));
    const said = Interpreter.start().eval('[str(w.message) for w in caught]', { caught }).toJS();
    expect(said.join()).not.toContain('mismatch');
  });

  test('Parquet files are read, filtered by their columns, and shared', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'ndkit-parquet-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    [flights.head(6), flights.tail(4)].forEach((part, i) => {
      const path = join(folder, `${i}.parquet`);
      toPandas(part).callMethod('to_parquet', path, kwargs({ index: false }));
    });
    const table = await cluster.readParquet(folder);
    expect(contents(await table.collect())).toEqual(contents(flights));

    const [delay, gate] = ['delay', 'gate'].map((name) => table.column(name).toArray());
    expect(await remote.nansum(remote.multiply(delay, gate)).collect()).toBe(265);
    await expect(table.column('seats').toArray().collect()).rejects.toThrow(/missing values/);
    await cluster.register('late', table.filter(remote.greater(delay, 15)).select(['origin']));
    const late = await (await cluster.attachFrame('late')).collect();
    expect(late.column('origin').tolist()).toEqual(['JFK', 'LGA', 'LGA']);
    await expect(cluster.attach('late')).rejects.toThrow(TypeError);
    await cluster.unregister('late');
  });

  test('a Parquet file that has changed is read afresh', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'ndkit-parquet-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const held = [];
    for (const a of [
      [1, 2],
      [3, 4],
    ]) {
      toPandas(DataFrame.from({ a })).callMethod('to_parquet', join(folder, '0.parquet'));
      held.push(await (await cluster.readParquet(folder)).persist());
      expect((await held.at(-1).collect()).column('a').tolist()).toEqual(a);
    }
  });

  test('bad requests are refused', async () => {
    const table = spread(flights);
    expect(() => table.groupBy('nowhere')).toThrow(KeyError);
    expect(() => table.groupBy('gate').agg({ delay: 'eval' })).toThrow(ValueError);
    expect(() => table.groupBy('gate').mean()).toThrow(TypeError);
    expect(() => table.column('origin').toArray()).toThrow(TypeError);
    expect(() => remote.merge(table, table, { leftOn: 'gate' })).toThrow(ValueError);
    const labels = spread(DataFrame.from({ gate: Categorical.from(['1', '2']) }));
    expect(() => remote.merge(table, labels)).toThrow(/int8 on the left and category/);
    expect(() => cluster.frame(flights.tail(2))).toThrow(/resetIndex/);
    await expect(table.collect({ maxTransferBytes: 50 })).rejects.toThrow(
      remote.TransferLimitError,
    );
  });
});
