import { arange, array } from '@ndkit/ndarray-core';
import { expectLikeNumpy, forAll, numpyOutcome, outcomeOf } from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { get, indexExp, Slice, s_, slice } from '../src/index.ts';

const a = arange(60).reshape([3, 4, 5]);

describe('s_', () => {
  test.each([
    ['2::2', [slice(2, null, 2)]],
    [' 1 : -2 ,\n::-1, ', [slice(1, -2), slice(null, null, -1)]],
    ['..., None, np.newaxis, null, +3', ['...', null, null, null, 3]],
    [
      '[[0, -1], [2, 3],], [True, false], []',
      [
        [
          [0, -1],
          [2, 3],
        ],
        [true, false],
        [],
      ],
    ],
    ['-.5:1e1:5j', [slice(-0.5, 10, { re: 0, im: 5 })]],
    ['None:3:None', [slice(3)]],
    ['9007199254740993', [9007199254740993n]],
    ['', []],
  ])('reads %j', (text, entries) => {
    expect(s_(text)).toEqual(entries);
    expect(indexExp(text)).toEqual(entries);
  });

  test('puts the values of a template in place', () => {
    const keys = array([1n]);
    const entries = s_`1:${3}, ..., ${keys}, -${2n}:${undefined}:${get(keys, 0)}, [${0}, 1], ${slice()}`;
    expect(entries.toSpliced(2, 1)).toEqual([
      slice(1, 3),
      '...',
      slice(-2, null, 1),
      [0, 1],
      slice(),
    ]);
    expect(entries[2]).toBe(keys);
  });

  test('never reads an interpolated string as syntax', () =>
    forAll(fc.oneof(fc.string(), fc.constantFrom('1:2', '...', '0, 1', '', '1')), (text) => {
      for (const call of [() => s_`${text}`, () => s_`0:${text}`, () => s_`[${text}]`]) {
        expect(call).toThrow('never read as syntax');
      }
      expect(() => get(a, ...s_`${[text]}`)).toThrow();
    }));

  test('does not glue a value to the digits beside it', () => {
    expect(() => s_`1${2}`).toThrow("expected ',', found the value 2");
    expect(() => s_`${1}.5`).toThrow("expected ',', found '.5'");
  });

  test.each([
    ['1:2:3:4', "expected ',', found ':'"],
    ['1,,2', "expected an index, found ','"],
    ['[1, 2', "expected ',' or ']', found the end"],
    ['n', "found 'n'"],
    ['constructor', "found 'constructor'"],
    ['[1]:2', 'the start of a slice must be a number'],
    ['-None', 'a sign or a j goes only with a number'],
    ['['.repeat(1e5), '64 dimensions'],
  ])('refuses bad text %#', (text, message) => {
    expect(() => s_(text)).toThrow(message);
  });

  test('a slice cannot be changed, so one may be shared', () => {
    const [parsed] = s_('1:2');
    expect(parsed).toBeInstanceOf(Slice);
    expect(() => Object.assign(parsed, { start: 0 })).toThrow(TypeError);
  });
});

describe('fuzzing', () => {
  const pieces = fc.constantFrom(
    ...'0 1 2 -1 -2 7 : : : , , , ... None True [ ] [0,1] - .5'.split(' '),
  );
  const texts = fc.array(pieces, { minLength: 1, maxLength: 7 }).map((list) => list.join(' '));

  test('text that is read means what it means in Python', async () => {
    let accepted = 0;
    await forAll(
      texts,
      async (text) => {
        if (outcomeOf(() => get(a, text)).error) return;
        accepted++;
        await expectLikeNumpy(() => get(a, text), `a[${text}]`, { a });
      },
      2500,
    );
    expect(accepted).toBeGreaterThan(200);
  });

  test('text without arithmetic or boolean bounds is refused only if Python refuses it', () =>
    forAll(
      texts.filter((text) => !/[^\s:,[] [-[]|- [^\d]|True :|: True/.test(text)),
      async (text) => {
        if (!outcomeOf(() => get(a, text)).error) return;
        expect((await numpyOutcome(`a[${text}]`, { a })).error).toBeDefined();
      },
      500,
    ));

  test('any text gives a result or an error of ours', () => {
    const noise = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom(...'0123456789:,.[]-+ej \n') }),
    );
    return forAll(
      noise,
      (text) => {
        const { error } = outcomeOf(() => get(a, text));
        if (error)
          expect(error.message).toMatch(
            /^(IndexError|ValueError|OverflowError|TypeError: (the \w+ of a slice|a sign))/,
          );
      },
      5000,
    );
  });
});
