import { disableHugePages, enableHugePages } from '@ndkit/hugepages';
import { arrayEqual, exp, fuse, linspace, multiply, sin, sum } from '@ndkit/ndarray-core';
import { startThreads } from '@ndkit/threads';
import type { Cases } from './digest.ts';

const x = linspace(-20, 20, 1e6);

/** On a busy machine, the caller may do all the work of many calls before a worker wakes. */
const MOST_TRIES = 2000;

export const speedCases: Cases = {
  fuse: () => fuse((a) => sum(multiply(exp(a), sin(a))))(x),
  workers: async () => {
    const alone = sin(x);
    const threads = await startThreads({ count: 2 });
    let isEqual = true;
    for (let i = 0; i < MOST_TRIES && threads.count > 1 && threads.offloaded === 0; i++) {
      isEqual &&= arrayEqual(sin(x), alone);
    }
    const result = { count: threads.count, isUsed: threads.offloaded > 0, isEqual };
    await threads.stop();
    return result;
  },
  'huge pages, where there are any': () => {
    enableHugePages();
    const total = sum(exp(x));
    disableHugePages();
    return total;
  },
};
