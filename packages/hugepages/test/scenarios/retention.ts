// Prints what a fresh process pays for arrays of 40 MB, under the options in its first argument.
import { setTimeout } from 'node:timers/promises';
import { empty } from '@ndkit/ndarray-core';
import { disableHugePages, enableHugePages } from '../../src/index.ts';

const { undo, ...options } = JSON.parse(process.argv[2]);
const megabytes = () => process.memoryUsage.rss() / 1e6;

enableHugePages(options);
if (undo) disableHugePages();
const start = megabytes();
const arrays = Array.from({ length: 5 }, () => empty(5e6).fill(1));
const live = megabytes() - start;

// The second collection waits until the buffers of the first have been freed.
arrays.length = 0;
gc();
gc();
const collected = megabytes() - start;

for (let turn = 0; turn < 200 && megabytes() - start > 50; turn++) await setTimeout(100);
console.log(JSON.stringify({ live, collected, idle: megabytes() - start }));
