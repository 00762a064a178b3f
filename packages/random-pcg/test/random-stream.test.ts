import { broadcastTo, zeros } from '@ndkit/ndarray-core';
import { dtypesOfKind, expectSame, LAYOUTS, numpy, withLayout } from '@ndkit/testkit';
import { describe, expect, test } from 'vitest';
import { defaultRng, fillRandom, PCG64, RandomStream } from '../src/index.ts';

const seed = 17;

describe.each(dtypesOfKind('biuf'))('a stream of %s', (dtype) => {
  const filled = zeros([3, 3000], { dtype });
  fillRandom(filled, { seed });
  const bigint = dtype.endsWith('int64');
  const elements = filled.ravel().tolist({ bigint });

  test("is the top bits of NumPy's words", async () => {
    const expected = await numpy(
      `
      words, kind = np.random.PCG64(seed).random_raw((3, 3000)), np.dtype(dtype)
      bits = np.finfo(kind).nmant + 1 if kind.kind == 'f' else 1 if kind.kind == 'b' else 8 * kind.itemsize
      top = words >> np.uint64(64 - bits)
      (top / 2**bits if kind.kind == 'f' else top).astype(kind)`,
      { seed, dtype },
    );
    expectSame(filled, expected);
  });

  test('has the same elements however they are reached', () => {
    const stream = new RandomStream(dtype, { seed });
    expect([stream.getNext(), stream.getNext()]).toEqual(elements.slice(0, 2));
    stream.skipToNth(6);
    expect(stream.getNext()).toBe(elements[6]);
    expect([1, 8999n, 3].map((n) => stream.getNth(n))).toEqual(
      [1, 8999, 3].map((n) => elements[n]),
    );
    expect([...stream.iterate(5, 11)]).toEqual(elements.slice(5, 11));
    const next = zeros(10, { dtype });
    stream.fillRandom(next);
    expect(next.tolist({ bigint })).toEqual(elements.slice(4, 14));
    expect(stream.getNext()).toBe(elements[14]);
  });

  test('fills every layout in row-major order', () => {
    for (const layout of LAYOUTS.filter((name) => name !== 'broadcast')) {
      const target = withLayout(zeros([3, 3000], { dtype }), layout);
      fillRandom(target, { seed });
      expectSame(target, filled);
    }
  });
});

test('float64 elements are the doubles of defaultRng, however far along', () => {
  const typed = new Float64Array(10);
  fillRandom(typed, { seed });
  expect([...typed]).toEqual(defaultRng(seed).random({ size: 10 }).tolist());
  const far = 10n ** 30n;
  const [first] = new RandomStream('float64', { seed }).iterate(far, Infinity);
  expect(first).toBe(defaultRng(new PCG64(seed).advance(far)).random());
});

test('an unseeded stream is new, and can still go back', () => {
  const stream = new RandomStream('uint64');
  const first = stream.getNext();
  expect([stream.getNth(0), ...stream.iterate(0, 1)]).toEqual([first, first]);
  expect(new RandomStream('uint64').getNext()).not.toBe(first);
});

test.each([
  [() => new RandomStream('complex128'), /real dtype/],
  [() => new RandomStream('float64', 17), /options as an object/],
  [() => new RandomStream('float64').getNth(-1), /must not be negative/],
  [() => new RandomStream('float64').iterate(0), /stop must be an integer/],
  [() => new RandomStream('float64').fillRandom(new Int8Array(1)), /cannot fill/],
  [() => fillRandom([0, 0]), /must be an NDArray/],
  [() => fillRandom(broadcastTo(0, [2])), /read-only/],
])('%s is refused', (call, message) => expect(call).toThrow(message));
