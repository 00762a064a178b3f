import { runInNewContext } from 'node:vm';
import { FLAGS } from '@ndkit/errstate';
import {
  arrays,
  dtypes,
  dtypesOfKind,
  expectLikeNumpy,
  forAll,
  outcomeOf,
  pyFloat,
  shapes,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { add, array, asarray, frombuffer, OverflowError, ValueError } from '../src/index.ts';
import { asarrayPreferIntegers, mayOverlap } from '../src/kernel.ts';

const transfer = (buffer) => structuredClone(buffer, { transfer: [buffer] });

describe('from JS values', () => {
  test('nested lists of any kind convert to any dtype', () =>
    forAll(
      fc.tuple(arrays({ values: 'small', dtype: dtypes('bifc') }), dtypes()),
      ([a, dtype]) => {
        const list = a.tolist();
        return expectLikeNumpy(() => array(list, { dtype }), 'np.array(list, dtype)', {
          list,
          dtype,
        });
      },
      300,
    ));

  test.each(dtypesOfKind('biufc'))(
    'a short and a long list meet the edges of %s alike',
    async (dtype) => {
      const edges = [
        -0.5,
        -1,
        127.9,
        128,
        -128.9,
        255.5,
        256,
        65519,
        65520,
        2 ** 31,
        -(2 ** 31),
        2 ** 32 - 1,
        2 ** 63,
        -(2 ** 63),
        2 ** 64 - 2048,
        2 ** 64,
        1e39,
        1e-50,
        NaN,
        -Infinity,
      ];
      for (const edge of edges) {
        for (const length of [1, 100]) {
          const list = [...new Array(length).fill(1.5), edge];
          const code = 'np.array([1.5] * length + [edge], dtype)';
          await expectLikeNumpy(
            () => array(list, { dtype }),
            code,
            { length, edge: pyFloat(edge), dtype },
            { flags: true },
          );
        }
      }
    },
  );

  test('mixed items promote, wherever the odd one stands', () => {
    const ones = new Array(100).fill(1);
    expect(array([...ones, true, 2n]).tolist()).toEqual([...ones, 1, 2]);
    expect(
      array([
        [1, 2],
        [3, { re: 0, im: 1 }],
      ]).dtype,
    ).toBe('complex128');
    expect(array([true, 2n]).dtype).toBe('int64');
    expect(array([[1, 2], new Int8Array([3, 4])]).tolist()).toEqual([
      [1, 2],
      [3, 4],
    ]);
    expect(array([[], []])).toMatchObject({ dtype: 'float64', shape: [2, 0] });
    expect(() => array([2n ** 63n])).toThrow(OverflowError);
  });

  test('lists of arrays stack and promote', () =>
    forAll(
      shapes({ maxDims: 2 }).chain((shape) =>
        fc.array(arrays({ shape }), { minLength: 1, maxLength: 2 }),
      ),
      (xs) => expectLikeNumpy(() => array([xs, xs]), 'np.array([xs, xs])', { xs }),
    ));

  test('whole numbers count as integers only where int64 holds them', () => {
    const long = new Array(100).fill(-3);
    const dtypeOf = (list) => asarrayPreferIntegers(list).dtype;
    expect([[], 1, long, [...long, 0.5], [1e300], 1e300].map(dtypeOf)).toEqual([
      'int64',
      'int64',
      'int64',
      'float64',
      'float64',
      'float64',
    ]);
    expect(asarrayPreferIntegers(long).tolist()).toEqual(long);
  });

  test.each([
    [[[1, 2], [3]]],
    [[1, [2]]],
    [[[1], 2]],
    [[[], [1]]],
    [
      [
        [1, [2]],
        [3, 4],
      ],
    ],
    [[new Int8Array(2), [1]]],
    [[[1], new Int8Array(2)]],
  ])('%j is ragged', (list) => {
    expect(() => array(list)).toThrow('ragged');
    expect(() => array(list, { dtype: 'int8' })).toThrow(ValueError);
  });

  test('what is not a number is named, never coerced', () => {
    for (const item of ['2', null, undefined, {}, new Date(0), new Set()]) {
      expect(() => array([1, item])).toThrow(TypeError);
      expect(() => array(item)).toThrow(TypeError);
    }
    expect(() => array(Object.assign(new Array(3), { 0: 1, 2: 1 }))).toThrow('got undefined');
  });

  test('a cycle, or a size past the limit, is refused before any allocation', () => {
    const cycle = [];
    cycle.push(cycle);
    expect(() => array(cycle)).toThrow('64 dimensions');
    expect(() => array(new Array(2 ** 16).fill(new Array(2 ** 16).fill(0)))).toThrow('2^31 - 1');
  });

  test('overflow is reported once, and underflow never', () => {
    const list = [...new Array(100).fill(1e-60), 1e300];
    expect(outcomeOf(() => array(list, { dtype: 'float32' })).flags).toBe(FLAGS.over);
  });
});

test.each(['array', 'asarray'])('%s copies exactly when NumPy does', (name) => {
  const options = fc.record(
    {
      order: fc.constantFrom(...'CFAK'),
      copy: fc.boolean(),
      dtype: fc.constant('complex128'),
      ...(name === 'array' && { ndmin: fc.nat(4) }),
    },
    { requiredKeys: ['order'] },
  );
  return forAll(
    fc.tuple(arrays(), options),
    ([a, options]) =>
      expectLikeNumpy(
        () => {
          const r = { array, asarray }[name](a, options);
          return [r, mayOverlap(r, a), r.flags.cContiguous, r.flags.fContiguous];
        },
        `r = np.${name}(a, **options); [r, np.may_share_memory(r, a), r.flags.c_contiguous, r.flags.f_contiguous]`,
        { a, options },
      ),
    400,
  );
});

describe('from memory', () => {
  test.each([
    [Int8Array, 'int8'],
    [Uint8Array, 'uint8'],
    [Uint8ClampedArray, 'uint8'],
    [Int16Array, 'int16'],
    [Uint16Array, 'uint16'],
    [Int32Array, 'int32'],
    [Uint32Array, 'uint32'],
    [BigInt64Array, 'int64'],
    [BigUint64Array, 'uint64'],
    [Float32Array, 'float32'],
    [Float64Array, 'float64'],
  ])('asarray shares a part of a %o, and array copies it', (Type, dtype) => {
    const whole = new Type(4);
    array(whole).fill(9);
    expect(asarray(whole.subarray(1, 3)).fill(7).dtype).toBe(dtype);
    expect([...whole].map(Number)).toEqual([0, 7, 7, 0]);
  });

  test('a pooled Buffer, shared memory and arrays of another realm serve', () => {
    const bytes = Buffer.from([1, 2, 3]);
    asarray(bytes.subarray(1)).fill(0);
    expect(asarray(bytes).tolist()).toEqual([1, 0, 0]);
    expect(frombuffer(new SharedArrayBuffer(16)).tolist()).toEqual([0, 0]);
    expect(asarray(runInNewContext('new Float32Array([1.5])')).tolist()).toEqual([1.5]);
    expect(array(runInNewContext('[[1], [2]]')).shape).toEqual([2, 1]);
  });

  test('two wrappers of one buffer are known to overlap', () => {
    const data = Float64Array.from({ length: 20_000 }, (_, i) => i);
    add(data.subarray(0, -1), 0, { out: asarray(data.subarray(1)) });
    expect(data.at(-1)).toBe(19_998);
  });

  test('frombuffer takes any layout that fits, and no other', () => {
    const data = Int16Array.of(0, 1, 2, 3, 4, 5);
    expect(frombuffer(data, { shape: [2, 2], strides: [-1, 3], offset: 1 }).tolist()).toEqual([
      [1, 4],
      [0, 3],
    ]);
    expect(
      frombuffer(new DataView(data.buffer, 4), { dtype: 'int16', offset: 3 }).tolist(),
    ).toEqual([5]);
    for (const options of [
      { shape: 7 },
      { offset: 7 },
      { shape: 2, strides: [-1] },
      { shape: 2, strides: [6] },
    ]) {
      expect(() => frombuffer(data, options)).toThrow('does not fit');
    }
    expect(() => frombuffer(data, { dtype: 'float64' })).toThrow('not a whole number');
    expect(() => frombuffer(data.subarray(1, 3), { dtype: 'int32' })).toThrow('not aligned');
    expect(() => frombuffer(data, { writeable: false }).fill(0)).toThrow('read-only');
    expect(() => frombuffer([1])).toThrow('expected a typed array');
  });

  test('a transferred buffer is an error, not an empty array', () => {
    const data = new Float64Array(4);
    const [before, view] = [asarray(data), new DataView(data.buffer)];
    transfer(data.buffer);
    for (const use of [
      () => before.item(0),
      () => before.copy(),
      () => asarray(data),
      () => frombuffer(data.buffer),
      () => frombuffer(view),
    ]) {
      expect(use).toThrow('transferred');
    }
  });

  test('transferring the data of a small array leaves its neighbours whole', () => {
    const [a, b] = [array(new Array(20).fill(1)), array(new Array(20).fill(2))];
    transfer(a.data.buffer);
    expect(b.item(19)).toBe(2);
  });

  test('a buffer that shrinks is an error', () => {
    const buffer = new ArrayBuffer(16, { maxByteLength: 16 });
    const a = asarray(new Float64Array(buffer));
    buffer.resize(8);
    expect(() => a.tolist()).toThrow('shrunk');
  });
});
