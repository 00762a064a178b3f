import { errstate, setbufsize } from '@ndkit/errstate';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { add, asarray, keep, ones, scope, setAllocator, zeros } from '../src/index.ts';
import { scratchSlot, withScratch } from '../src/kernel.ts';

const RELEASED = 'this array was released';

let allocations = 0;
beforeEach(() => {
  allocations = 0;
  setAllocator((bytes) => {
    allocations++;
    return new ArrayBuffer(bytes);
  });
});
afterEach(() => void setAllocator(null));

describe('scope', () => {
  test('reuses the memory of its temporaries, and zeroes it when asked', () => {
    for (let turn = 0; turn < 5; turn++) scope(() => void add(ones(1000), 1));
    expect(zeros(1000).tolist()).toEqual(Array(1000).fill(0));
    expect(allocations).toBe(2);
  });

  test('keeps what it returns, however deep, and the base of a returned view', () => {
    const result = scope(() => {
      const cyclic = { list: [ones([40, 40]).T], map: new Map([['k', new Set([ones(1600)])]]) };
      return Object.assign(cyclic, { cyclic });
    });
    zeros(1600);
    expect(result.list[0].item(0)).toBe(1);
    expect([...result.map.get('k')][0].item(0)).toBe(1);
  });

  test.each([2, 100, 1000])(
    'an array of %i elements that escapes throws, as do its views',
    (size) => {
      const escaped = [];
      scope(() => {
        escaped.push(ones(size));
        escaped.push(escaped[0].T);
      });
      for (const a of escaped) {
        for (const use of [
          () => a.item(0),
          () => a.data,
          () => add(a, 1),
          () => a.fill(0),
          () => a.T,
        ]) {
          expect(use).toThrow(RELEASED);
        }
      }
    },
  );

  test('hands its result to the enclosing scope, unless that is kept', () => {
    const escaped = [];
    scope(
      () =>
        void escaped.push(
          scope(() => ones(1000)),
          keep(ones(1000)),
        ),
    );
    expect(() => escaped[0].item(0)).toThrow(RELEASED);
    expect(escaped[1].item(0)).toBe(1);
  });

  test('leaves older arrays and wrapped typed arrays alone', () => {
    const older = ones(1000);
    const escaped = [];
    scope(() => void escaped.push(older.T, asarray(new Float64Array(1000).fill(1))));
    expect(escaped.map((a) => a.item(0))).toEqual([1, 1]);
  });

  test('never recycles a buffer that was handed out', () => {
    const data = scope(() => ones(1000).data);
    zeros(1000);
    expect(data[0]).toBe(1);
  });

  test('releases everything when its body throws', () => {
    expect(() => scope(() => add(ones(1000), [1, 2]))).toThrow('broadcast');
    ones(1000);
    expect(allocations).toBe(1);
  });

  test('refuses async work', () => {
    expect(() => scope(async () => 1)).toThrow('synchronous');
    expect(() => scope(() => Promise.resolve())).toThrow('synchronous');
  });

  test('holds at most 256 MiB for reuse', () => {
    const makeThree = () => scope(() => void [0, 1, 2].map(() => zeros(1e8, { dtype: 'int8' })));
    makeThree();
    makeThree();
    expect(allocations).toBe(4);
  });

  test('drops the size that was released longest ago, whatever was taken since', () => {
    const make = (...sizes) => scope(() => void sizes.map((n) => zeros(n, { dtype: 'int8' })));
    for (const size of [2000, 2000, 1e8, 1e8 + 1, 1e8, 1e8 + 2]) make(size);
    expect(allocations).toBe(4);
    make(1e8, 1e8 + 2);
    expect(allocations).toBe(4);
    make(2000, 1e8 + 1);
    expect(allocations).toBe(6);
  });
});

describe('using', () => {
  test('releases an array once, also inside a scope', () => {
    scope(() => {
      using _ = ones(1000);
    });
    const [a, b] = [ones(1000), zeros(1000)];
    expect([allocations, a.item(0), b.item(0)]).toEqual([2, 1, 0]);
  });

  test('ends a view without touching its base', () => {
    const base = ones(1000);
    const view = base.T;
    {
      using _ = view;
    }
    expect(() => view.item(0)).toThrow(RELEASED);
    expect(base.item(0)).toBe(1);
  });
});

test('the data of a small array is a buffer of its own, still shared with its views', () => {
  const a = ones(20);
  const view = a.reshape([4, 5]);
  a.data[7] = 9;
  expect([a.data.buffer.byteLength, view.item(1, 2)]).toEqual([160, 9]);
});

test('an allocator may give shared memory, and is held to the size asked for', () => {
  setAllocator((bytes) => new SharedArrayBuffer(bytes));
  expect(add(ones(1000), 1).data.buffer).toBeInstanceOf(SharedArrayBuffer);
  setAllocator(() => new ArrayBuffer(8));
  expect(() => ones(1000)).toThrow('must return a buffer of 8000 bytes');
});

test('running out of scratch memory names a large block size', () => {
  const reserve = () => withScratch(() => scratchSlot(2 ** 28, 8));
  expect(reserve).toThrow('scratch memory; the limit is 2 GiB');
  errstate({}, () => {
    setbufsize(1e7);
    expect(reserve).toThrow('under setbufsize(10000000)');
  });
});
