import { readFileSync } from 'node:fs';
import { add, empty, type NDArray, ones, setAllocator, sum, zeros } from '@ndkit/ndarray-core';
import koffi from 'koffi';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { disableHugePages, enableHugePages } from '../src/index.ts';
import { hasHugePages } from './has-huge-pages.ts';

/** 40 MB, which glibc by itself would map afresh for every array. */
const LARGE = 5e6;

/** Whether the kernel has marked the mappings under the first, middle and last byte of `a`. */
function advised(a: NDArray): boolean[] {
  const start = koffi.address(a.data);
  const mappings = readFileSync('/proc/self/smaps', 'utf8').matchAll(
    /^([\da-f]+)-([\da-f]+) .*?^VmFlags:([^\n]*)/gms,
  );
  const marked = [...mappings].filter(([, , , flags]) => flags.includes(' hg'));
  return [0, a.nbytes / 2, a.nbytes - 1]
    .map((offset) => start + BigInt(offset))
    .map((at) =>
      marked.some(([, from, to]) => BigInt(`0x${from}`) <= at && at < BigInt(`0x${to}`)),
    );
}

/** V8 gives a growable buffer a mapping of its own, whatever its size and the state of the heap. */
const mapped = (bytes: number) => new SharedArrayBuffer(bytes, { maxByteLength: bytes });

const ALL = [true, true, true];
const NONE = [false, false, false];

function currentAllocator() {
  const current = setAllocator(null);
  setAllocator(current);
  return current;
}

afterEach(() => {
  disableHugePages();
  setAllocator(null);
});

test('it is enabled exactly where the system has huge pages', () => {
  expect(enableHugePages().enabled).toBe(hasHugePages);
});

test('a wrong option is refused', () => {
  expect(() => enableHugePages({ size: 1 })).toThrow("has no option 'size'");
  expect(() => enableHugePages({ retain: 'no' })).toThrow('retain must be one of true, false');
});

describe.runIf(hasHugePages)('with huge pages', () => {
  test('the kernel takes the advice for the whole of a large array', () => {
    expect(advised(empty(LARGE))).toEqual(NONE);
    expect(enableHugePages()).toEqual({ enabled: true });
    expect(advised(empty(LARGE))).toEqual(ALL);
    expect(advised(zeros(LARGE + 1))).toEqual(ALL);
  });

  test('advice starts at 4 MiB, and ends with the undo', () => {
    setAllocator(mapped);
    enableHugePages();
    expect(advised(empty(2 ** 19 - 1))).toEqual(NONE);
    expect(advised(empty(2 ** 19))).toEqual(ALL);
    disableHugePages();
    expect(advised(empty(2 ** 19))).toEqual(NONE);
  });

  test('buffers are ordinary ones, which can be transferred', () => {
    enableHugePages();
    const { buffer } = ones(LARGE).data;
    expect(buffer).toBeInstanceOf(ArrayBuffer);
    const moved = structuredClone(buffer, { transfer: [buffer] });
    expect([buffer.byteLength, new Float64Array(moved).at(-1)]).toEqual([0, 1]);
  });

  test('zeros are zeros in memory that has been used before', () => {
    enableHugePages();
    for (let turn = 0; turn < 40; turn++) {
      const a = zeros(1e6);
      expect(sum(a)).toBe(0);
      a.fill(1);
    }
  });

  test('memory stays flat through 4 GB of temporaries in a synchronous loop', () => {
    enableHugePages();
    let x = zeros(LARGE);
    const before = process.memoryUsage.rss();
    let peak = before;
    for (let turn = 0; turn < 100; turn++) {
      x = add(x, 1);
      peak = Math.max(peak, process.memoryUsage.rss());
    }
    expect(x.item(-1)).toBe(100);
    expect(peak - before).toBeLessThan(600e6);
  });

  test('one undo after two calls restores the allocator', () => {
    const original = currentAllocator();
    enableHugePages();
    expect(enableHugePages()).toEqual({ enabled: true });
    expect(advised(empty(LARGE))).toEqual(ALL);
    disableHugePages();
    expect(currentAllocator()).toBe(original);
  });

  test('an earlier allocator still makes the buffers', () => {
    const shared = vi.fn((bytes: number) => new SharedArrayBuffer(bytes));
    setAllocator(shared);
    enableHugePages();
    const a = zeros(LARGE);
    expect(shared.mock.calls).toEqual([[a.nbytes, true]]);
    expect(a.data.buffer).toBeInstanceOf(SharedArrayBuffer);
    expect(advised(a)).toEqual(ALL);
    disableHugePages();
    expect(currentAllocator()).toBe(shared);
  });

  test('a later allocator that wraps it outlives the undo, and gets no more advice', () => {
    setAllocator(mapped);
    enableHugePages();
    const later = (bytes: number, zeroed: boolean) => inner(bytes, zeroed);
    const inner = setAllocator(later);
    expect(advised(empty(LARGE))).toEqual(ALL);
    disableHugePages();
    expect(currentAllocator()).toBe(later);
    expect(advised(empty(LARGE))).toEqual(NONE);
  });

  test('it can be enabled again after another allocator has replaced it', () => {
    enableHugePages();
    setAllocator(mapped);
    enableHugePages();
    expect(advised(empty(LARGE))).toEqual(ALL);
  });

  test("a faulty allocator gets the core's error", () => {
    setAllocator(() => undefined);
    enableHugePages();
    expect(() => empty(LARGE)).toThrow('the allocator must return a buffer');
  });
});
