import { asarray, scope } from '@ndkit/ndarray-core';
import { DataFrame } from '@ndkit/series';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readCsv } from '../src/csv.ts';
import { expectSameFrame, python, withWarnings, written } from './tables.ts';

const CLEAN = 'id,name,price,day\n007,Zoë €,1234.5,2024-01-31\n012,"a, ""b""",-0.25,2024-02-01\n';
const EXPECTED = DataFrame.from({
  id: ['007', '012'],
  name: ['Zoë €', 'a, "b"'],
  price: [1234.5, -0.25],
  day: [new Date('2024-01-31'), new Date('2024-02-01')],
});
const encoded = (encoding) => python('text.encode(encoding)', { text: CLEAN, encoding });
const values = (text, options?) => readCsv(text, options).toDict({ bigint: true });
const columnOf = (cells, options?) =>
  readCsv(`x\n${cells.map((cell) => `"${cell}"`).join('\n')}`, options).column('x');
const dates = (first, second) => CLEAN.replace('2024-01-31', first).replace('2024-02-01', second);

describe('files as people save them', () => {
  test.each(['utf-8', 'utf-8-sig', 'utf-16', 'utf-16-le', 'utf-16-be', 'utf-32', 'utf-32-be'])(
    '%s',
    async (encoding) => {
      expectSameFrame(readCsv(await encoded(encoding)), EXPECTED);
    },
  );

  test('a code page is asked for, not guessed', async () => {
    const bytes = await encoded('cp1252');
    expect(() => readCsv(bytes)).toThrow(/line 2 is not UTF-8.*Set encoding/);
    expectSameFrame(readCsv(bytes, { encoding: 'cp1252' }), EXPECTED);
    expect(() => readCsv(bytes, { encoding: 'klingon' })).toThrow(/unknown/);
  });

  test.each(
    Object.entries({
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      CR: CLEAN.replaceAll('\n', '\r'),
      'no last line ending': CLEAN.trimEnd(),
      'DOS end of file': `${CLEAN}\x1a`,
      'blank rows': `\n${CLEAN.replaceAll('\n', '\n\n \n')},,,\n`,
      'empty last columns': CLEAN.replaceAll('\n', ',,\n'),
      'spaces around cells': CLEAN.replaceAll(/,(?! )/g, ' , '),
      'a declared separator': `sep=|\n${CLEAN.replaceAll(/,(?! )/g, '|')}`,
      tabs: CLEAN.replaceAll(/,(?! )/g, '\t'),
      'semicolons and decimal commas': CLEAN.replaceAll(/,(?! )/g, ';')
        .replace('1234.5', '1.234,5')
        .replace('0.25', '0,25'),
      'groups of digits': CLEAN.replace('1234.5', '"1,234.50"').replace('-0.', '−0.'),
      'ids as formulas': CLEAN.replace('007', '="007"').replace('012', '"=""012"""'),
      'month first': dates('1/31/2024', '2/1/2024'),
      'day first': dates('31/01/24', '01/02/24'),
      'dotted dates': dates('31.01.2024', '1.2.2024'),
      'named months': dates('31-Jan-24', '"Thursday, February 1, 2024"'),
      'times and offsets': dates('1/31/2024 12:00 AM', '2024-02-01T01:30:00+01:30'),
    }),
  )('%s', (_, text) => {
    const { result, warnings } = withWarnings(() => readCsv(text));
    expectSameFrame(result, EXPECTED);
    expect(warnings).toEqual([]);
  });

  test.each(['Sales\n', 'Sales,,,\n,,,\n', 'Sales\nExported,2024\n\n', '# a, b, c\n'])(
    'the title %j is skipped, with a warning',
    (title) => {
      const { result, warnings } = withWarnings(() => readCsv(title + CLEAN));
      expectSameFrame(result, EXPECTED);
      expect(warnings).toEqual([expect.stringMatching(/set skiprows/)]);
    },
  );

  test.each([
    [
      'd\n01/02/2024',
      /"?column 'd'.*line 2.*dayfirst/,
      { dayfirst: true },
      { d: [new Date('2024-02-01')] },
    ],
    ['a;b\n1.234;x', /'1.234' on line 2.*decimal/, { decimal: ',' }, { a: [1234], b: ['x'] }],
    ['a,b\n"1,234",x', /'1,234' on line 2.*decimal/, { thousands: ',' }, { a: [1234], b: ['x'] }],
    [
      'a,b\n1,2\n3,4,5\n6,7',
      /line 3 has 3 cells.*onBadLines/,
      { onBadLines: 'skip' },
      { a: [1, 6], b: [2, 7] },
    ],
    [
      'a,b\n"1,2\n3,4',
      /quote on line 2.*quotechar/,
      { quotechar: null },
      { a: ['"1', '3'], b: [2, 4] },
    ],
    ['a\n1,5\n2,5', /line 2 has 2 cells.*sep/, { sep: ';' }, { a: [1.5, 2.5] }],
  ])('%j names the option that reads it', (text, message, options, expected) => {
    expect(() => readCsv(text)).toThrow(message);
    expect(readCsv(text, options).toDict()).toEqual(expected);
  });

  test('one column settles the convention of another', () => {
    expect(readCsv('a;b;c;d\n1.234;0,5;01/02/2024;13/02/2024').toRecords()).toEqual([
      { a: 1234, b: 0.5, c: new Date('2024-02-01'), d: new Date('2024-02-13') },
    ]);
    expect(values('a,b\n"1,2",0.5')).toEqual({ a: ['1,2'], b: [0.5] });
  });

  test.each([
    ['a,b\n1,2\n3,4\n5,6\nEnd\n', /line 5 has 1 cells.*skipfooter/],
    ['a\n1\n2\n?\n', /'\?' on line 4 is not a number; set naValues/],
    ['a\n$5\n', /'\$5' on line 2/],
    ['a\n2024-01-01\n2024-01-02\n9999-12-31\n', /line 4 is not a date/],
    ['5,6\n7,8\n', /header: false/],
  ])('%j warns', (text, message) => {
    expect(withWarnings(() => readCsv(text)).warnings.join()).toMatch(message);
  });

  test('other files, and paths, are named', async () => {
    expect(() => readCsv(Uint8Array.of(0x50, 0x4b, 3, 4))).toThrow(/Excel workbook/);
    expect(() => readCsv(Uint8Array.of(0x1f, 0x8b, 8, 0))).toThrow(/compressed/);
    expect(() => readCsv('data/sales.csv')).toThrow(/csv\/node/);
    expect(() => readCsv(' \n')).toThrow(/empty/);
  });
});

describe('values', () => {
  test('long integers stay exact, also beside missing values', () => {
    expect(
      values('a,b,c\n-9223372036854775808,18446744073709551615,18446744073709551616\n,1,1'),
    ).toEqual({
      a: [-(2n ** 63n), null],
      b: [2n ** 64n - 1n, 1n],
      c: ['18446744073709551616', '1'],
    });
    expect(values('a\n-1\n-4294967297\n999999999999999').a).toEqual([
      -1n,
      -4294967297n,
      999999999999999n,
    ]);
  });

  test('codes that resemble numbers or dates stay text', () => {
    for (const cell of [
      '192.168.100.200',
      '1.2.10',
      '12E4567',
      '2023-02-29',
      '-',
      '1e',
      '0x1F',
      '1_000',
    ]) {
      expect(columnOf([cell]).tolist()).toEqual([cell]);
    }
  });

  test('floats are correctly rounded', async () => {
    const texts = await python(`
      rng = np.random.default_rng(1)
      x = (rng.standard_normal(6000) * 10.0 ** rng.integers(-25, 25, 6000)).tolist()
      [f(v) for v in x for f in (repr, '%.18e'.__mod__, '%.6f'.__mod__)] + [f'{2**53 + k}.0' for k in range(99)] + [f'{2**52 + k}.5' for k in range(99)] + ['5e-324', '1e999', '-0.0', '.5', '5.']`);
    const read = columnOf(texts).tolist();
    expect(texts.filter((text, k) => !Object.is(read[k], Number(text)))).toEqual([]);
  });

  test("pandas' file reads as pandas reads it", async () => {
    const data = await written(`
      rng = np.random.default_rng(2)
      n = 3000
      pd.DataFrame({
          'i': rng.integers(-2**62, 2**62, n), 'x': np.where(rng.random(n) < .1, np.nan, rng.random(n)),
          't': rng.integers(-9e18, 9e18, n).astype('M8[ns]'), 'b': rng.random(n) < .5,
          's': rng.choice(['a,b', 'c\\r\\nd', '"e"', 'NA', 'é', ''], n),
      }).to_csv(file, index=False)`);
    const expected = await python(
      `
      frame = pd.read_csv(file, parse_dates=['t'], float_precision='round_trip')
      {**{k: frame[k].to_numpy() for k in 'ixb'}, 't': frame.t.to_numpy().view('i8'), 's': [s if isinstance(s, str) else None for s in frame.s]}`,
      { data },
    );
    const actual = values(data);
    for (const name of 'ixbt')
      expect(actual[name]).toEqual(asarray(expected[name]).tolist({ bigint: 'it'.includes(name) }));
    expect(actual.s).toEqual(expected.s);
  });

  test('any text gives a frame or a ValueError', () => {
    const pieces = fc.constantFrom(...',;\t"\n\r 01.-e=\'é', '2024-01-01', '1,234', 'NA');
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 30, size: 'max' }), (parts) => {
        let outcome: string;
        try {
          outcome = withWarnings(() => readCsv(parts.join(''))).result.constructor.name;
        } catch (error) {
          outcome = error.name;
        }
        expect(['DataFrame', 'ValueError']).toContain(outcome);
      }),
      { seed: 1, numRuns: 600 },
    );
  });

  test('a frame outlives its scope', () => {
    const frame = scope(() => readCsv(CLEAN));
    scope(() => readCsv('a,b\n1,2.5\n3,4.5'));
    expectSameFrame(frame, EXPECTED);
  });
});

describe('options', () => {
  test.each([
    ['1,2\n3,4', { header: false }, { 0: [1, 3], 1: [2, 4] }],
    ['1,2', { names: ['a', 'b'] }, { a: [1], b: [2] }],
    ['x,y\n1,2', { names: ['a', 'b'], header: true }, { a: [1], b: [2] }],
    ['a,a,,a.1\n1,2,3,4', {}, { a: [1], 'a.2': [2], 'Unnamed: 2': [3], 'a.1': [4] }],
    ['a,b\n1,2\n3,4', { usecols: ['b'], nrows: 1 }, { b: [2] }],
    ['x,y\na,b\n1,2\nthe,end,now', { skiprows: 1, skipfooter: 1 }, { a: [1], b: [2] }],
    ['#c\na,b\n#d\n1,2', { comment: '#' }, { a: [1], b: [2] }],
    ['  a   b \n 1\t 2\n', { sep: '\\s+' }, { a: [1], b: [2] }],
    ['a,b\n,\n1,2', { skipBlankLines: false }, { a: [null, 1], b: [null, 2] }],
    ['a,b\n x,NA', { trim: false, keepDefaultNa: false }, { a: [' x'], b: ['NA'] }],
    [
      'a,b\n-999,ja\n1,nein',
      { naValues: ['-999'], trueValues: ['ja'], falseValues: ['nein'] },
      { a: [null, 1], b: [true, false] },
    ],
    [
      'a,b\n20240131,2024-01-31',
      { parseDates: ['a'] },
      { a: [new Date('2024-01-31')], b: ['2024-01-31'] },
    ],
    [
      'a,b,c\n007,1,2',
      { dtype: { a: 'uint8', b: 'bool', c: 'category' } },
      { a: [7], b: [true], c: ['2'] },
    ],
    ['a,b\n1.50,2', { dtype: 'string' }, { a: ['1.50'], b: ['2'] }],
    ["a\n'=1", { unescapeFormulas: false }, { a: ["'=1"] }],
    [
      'a,b\n$5,1\n,2',
      { converters: { a: (text) => Number(text.slice(1)) } },
      { a: [5, NaN], b: [1, 2] },
    ],
    ['a,b\n', {}, { a: [], b: [] }],
  ])('%j with %j', (text, options, expected) => {
    expect(readCsv(text, options).toDict()).toEqual(expected);
  });

  test('indexCol', () => {
    expect(readCsv(',a\nx,1', { indexCol: 'Unnamed: 0' }).index.names).toEqual([null]);
    expect(readCsv('a,b,c\nx,1,2', { indexCol: ['a', 'b'] }).index.tolist()).toEqual([['x', 1]]);
  });

  test.each([
    [{ dtype: { a: 'int8' } }, /'300' on line 2 is not a value of int8/],
    [{ dtype: { b: 'float64' } }, /column 'b': 'x' on line 2 is not a number/],
    [{ usecols: ['z'] }, /usecols names 'z'/],
    [{ sep: ';;' }, /one ASCII character/],
    [{ header: 0 }, /true or false/],
    [{ delimiter: ',' }, /no option 'delimiter'/],
    [{ maxBytes: 20 }, /maxBytes is 20/],
  ])('%j is refused', (options, message) => {
    expect(() => readCsv('a,b\n300,x', options)).toThrow(message);
  });

  test('a small file that would make a huge table is refused', () => {
    expect(() => readCsv(`${'a,'.repeat(3000)}\n`.repeat(70) + '1\n'.repeat(1e5))).toThrow(
      /maxBytes/,
    );
  });
});
