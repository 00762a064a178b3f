import type { NDArray } from '@ndkit/ndarray-core';
import {
  blockSize,
  isShared,
  type Loop,
  mapBlocks,
  scratchSlot,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { samplersKernels } from '../generated/samplers.ts';
import { type Kernels, kernelsFor, type Source } from './kernels-for.ts';

export type Kernel = (count: number, out: number, a: number, b: number, c: number) => void;

/** The name of a kernel that fills a block from up to three blocks of parameters. */
export type KernelName = {
  [K in keyof Kernels]: Kernels[K] extends Kernel ? K : never;
}[keyof Kernels];

export interface Sampler {
  readonly kernel: KernelName;
  readonly output: 'float32' | 'float64' | 'int64';
}

/**
 * The nanoseconds of a draw, for the kernels that take exactly their output's width from the stream.
 * Only there is it known where a block begins, so only these can be shared among threads.
 */
const UNIFORM_COSTS: Partial<Record<KernelName, number>> = { random: 2, random32: 1, uniform: 2.5 };

/**
 * Fills `out` with draws. The parameters come in blocks, from `parameters` cast to `inputs`, or lie
 * in the slots `constants`.
 */
export function drawInto(
  out: NDArray,
  source: Source,
  { kernel, output }: Sampler,
  inputs: Loop['inputs'],
  parameters: readonly NDArray[],
  constants?: readonly number[],
): void {
  const draw = (kernels: Kernels, count: number, to: number, blocks: readonly number[]): number => {
    const [a = 0, b = 0, c = 0] = constants ?? blocks;
    (kernels[kernel] as Kernel)(count, to, a, b, c);
    return 0;
  };
  const cost = UNIFORM_COSTS[kernel] ?? 0;
  const block = blockSize(out.size);
  if (!isShared(out.size / block, block * cost)) {
    const run: Loop['run'] = (count, to, blocks) => draw(kernelsFor(source), count, to, blocks);
    mapBlocks({ inputs, output, run }, parameters, out);
    return;
  }
  withScratch(() => {
    const saved = scratchSlot(1, 8);
    const halves = output === 'float32';
    const run: Loop['run'] = (count, to, blocks, before = 0) => {
      samplersKernels().resume(saved, before, halves);
      return draw(samplersKernels(), count, to, blocks);
    };
    kernelsFor(source).saveState(saved);
    mapBlocks({ inputs, output, cost, run }, parameters, out);
    kernelsFor(source).resume(saved, out.size, halves);
  });
}
