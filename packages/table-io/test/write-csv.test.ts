import { Column, DataFrame } from '@ndkit/series';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCsv, writeCsv } from '../src/csv.ts';
import { everyDType, expectSameFrame, PANDAS_FRAME, python } from './tables.ts';

test('every dtype reads back', () => {
  const frame = everyDType().drop(['km/h', 'size']);
  expectSameFrame(readCsv(writeCsv(frame), { dtype: frame.dtypes }), frame);
});

test('pandas reads the values', async () => {
  const data = new TextEncoder().encode(
    writeCsv(everyDType().drop(['big', 'km/h', 'span', 'float16'])),
  );
  await python(
    `
    expected = frame.drop(columns=['km/h', 'span', 'float16'])
    read = pd.read_csv(file, dtype=dict(expected.drop(columns='when').dtypes), parse_dates=['when'])
    pd.testing.assert_frame_equal(read, expected)`,
    { data },
    PANDAS_FRAME,
  );
});

test('text that a spreadsheet would run is escaped, in names too', () => {
  const frame = DataFrame.from({
    '=n': ['=1+1', '@a', '\t+b', '-5', "'=x", 'a;=b'],
    x: [-1, 2, 3, 4, 5, 6],
  });
  expect(writeCsv(frame)).toBe(
    `'=n,x\n'=1+1,-1.0\n'@a,2.0\n"'\t+b",3.0\n-5,4.0\n''=x,5.0\n"a;=b",6.0\n`,
  );
  expect(writeCsv(frame.head(1), { escapeFormulas: false })).toBe('=n,x\n=1+1,-1.0\n');
});

test('any text reads back with nothing but dtype set', () => {
  const text = fc.string({
    unit: fc.constantFrom(...'ab,;|\t"\'=+-@ \r\n\u00a0é#1'),
    minLength: 1,
  });
  const rows = fc.array(fc.tuple(fc.option(text), fc.option(text)), { minLength: 1 });
  fc.assert(
    fc.property(rows, fc.constantFrom(',', ';', '\t'), fc.boolean(), (pairs, sep, isNarrow) => {
      const columns = {
        a: pairs.map(([a]) => a),
        ...(isNarrow ? {} : { b: pairs.map(([, b]) => b) }),
      };
      const frame = DataFrame.from(columns);
      expect(readCsv(writeCsv(frame, { sep }), { dtype: 'string' }).toDict()).toEqual(
        Object.fromEntries(Object.entries(columns)),
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('options', () => {
  const frame = DataFrame.from({ k: ['a', 'b'], x: [0.5, NaN] });
  expect(
    writeCsv(frame, { sep: ';', decimal: ',', naRep: 'NA', bom: true, lineterminator: '\r\n' }),
  ).toBe('\ufeffk;x\r\na;0,5\r\nb;NA\r\n');
  expect(writeCsv(frame, { decimal: ',', header: false })).toBe('a,"0,5"\nb,\n');
  expect(writeCsv(frame.tail(1), { index: true })).toBe(',k,x\n1,b,\n');
  expect(writeCsv(frame.setIndex('k'))).toBe('k,x\na,0.5\nb,\n');
  expect(writeCsv(frame.head(0))).toBe('k,x\n');
  expect(() => writeCsv({ a: [1] })).toThrow(/writes a DataFrame/);
});

test('a frame of many blocks reads back', () => {
  const frame = DataFrame.from({ x: Float64Array.from({ length: 70_000 }, (_, k) => k / 7) });
  expect(readCsv(writeCsv(frame)).equals(frame)).toBe(true);
});

test.each(['D', 's', 'ms', 'us', 'ns'])(
  'times in whole %s are written as pandas writes them',
  async (unit) => {
    const { times, text } = await python(`
    times = np.random.default_rng(0).integers(-9e18, 9e18, 200).astype('M8[ns]').astype('M8[${unit}]').astype('M8[ns]')
    times[3] = 'NaT'
    {'times': times.view('i8'), 'text': pd.DataFrame({'t': times}).to_csv(index=False, lineterminator=chr(10))}`);
    expect(writeCsv(DataFrame.from({ t: Column.from(times, { dtype: 'datetime64[ns]' }) }))).toBe(
      text,
    );
  },
);
