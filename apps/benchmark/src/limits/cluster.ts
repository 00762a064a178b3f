// 8 GB of samples pass through two workers of 1 GB each: from Node, and then from plain Python.
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { connect, histogram } from '@ndkit/cluster';
import { sum } from '@ndkit/ndarray-core';
import { Interpreter } from '@ndkit/python-bridge';
import { send } from '../child.ts';

const [SIZE, CHUNK_SIZE, BINS] = [1e9, 2 ** 22, 100];
const LIMIT_BYTES = 500e6;
const LIMIT_RATIO = 1.1;

const cluster = await connect({ workers: 2, threadsPerWorker: 1, memoryLimit: 1e9 });

async function fromNode(size: number): Promise<[seconds: number, count: number]> {
  const start = performance.now();
  const samples = cluster.defaultRng(1).random({ size, chunkSize: CHUNK_SIZE });
  const { hist } = await histogram(samples, { bins: BINS, range: [0, 1] }).collect();
  return [(performance.now() - start) / 1000, sum(hist)];
}

async function fromPython(): Promise<[seconds: number, count: number]> {
  const script = fileURLToPath(new URL('cluster.py', import.meta.url));
  const args = [script, cluster.address, SIZE, CHUNK_SIZE, BINS].map(String);
  return JSON.parse((await promisify(execFile)(Interpreter.start().executable, args)).stdout);
}

try {
  await fromNode(4 * CHUNK_SIZE); // both sides warm the workers up first
  const [ours, ourCount] = await fromNode(SIZE);
  const [theirs, theirCount] = await fromPython();
  const peak = process.resourceUsage().maxRSS * 1024;
  if (ourCount !== SIZE || theirCount !== SIZE) {
    throw new Error(`expected ${SIZE} samples; counted ${ourCount} and ${theirCount}`);
  }
  await send({
    kind: 'limit',
    work: 'A histogram of 1e9 doubles on two Dask workers of 1 GB',
    figures: [
      { label: 'from Node', value: ours, unit: 's', ceiling: LIMIT_RATIO * theirs },
      { label: 'from Python', value: theirs, unit: 's' },
      { label: "Node's peak memory", value: peak / 1e6, unit: 'MB', ceiling: LIMIT_BYTES / 1e6 },
    ],
  });
  if (peak > LIMIT_BYTES) throw new Error('that is more than 500 MB');
} finally {
  await cluster.close();
}
