import { hash } from 'node:crypto';
import { errstate } from '@ndkit/errstate';
import { NDArray } from '@ndkit/ndarray-core';
import { expect } from 'vitest';
import { startThreads } from '../src/index.ts';

/** Arrays become their dtype, shape and bytes, so that NaN payloads and zeros' signs count too. */
function bits(value) {
  if (value instanceof NDArray) {
    const { buffer, byteOffset, byteLength } = value.copy().data;
    const bytes = Buffer.from(buffer, byteOffset, byteLength);
    return { dtype: value.dtype, shape: value.shape, bytes: hash('sha1', bytes) };
  }
  if (typeof value !== 'object' || value === null) return value;
  return Object.entries(value).map(([key, part]) => [key, bits(part)]);
}

/** All that `work` does: its result or its error, and its floating-point reports. */
export function outcomeOf(work) {
  const reports = [];
  const call = (...report) => reports.push(report);
  try {
    return { result: bits(errstate({ all: 'call', call }, work)), reports };
  } catch (error) {
    return { error: `${error.name}: ${error.message}`, reports };
  }
}

/** Repeats `work` until workers have taken part, as a busy machine may keep them from it. */
export function expectShared(threads, work, expected) {
  const before = threads.offloaded;
  const deadline = Date.now() + 30_000;
  do expect(outcomeOf(work)).toEqual(expected);
  while (threads.offloaded === before && Date.now() < deadline);
  expect(threads.offloaded).toBeGreaterThan(before);
}

/** Checks that workers take part in `work` and change nothing, and returns its outcome. */
export async function expectSameOnThreads(work, counts = [2, 3]) {
  const expected = outcomeOf(work);
  for (const count of counts) {
    const threads = await startThreads({ count });
    try {
      expectShared(threads, work, expected);
    } finally {
      await threads.stop();
    }
  }
  return expected;
}
