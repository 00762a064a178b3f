import {
  type ErrorCategory,
  type ErrorSettings,
  FLAGS,
  geterr,
  geterrcall,
  isWatched,
} from '@ndkit/errstate';
import type { NDArray } from '../array/ndarray.ts';
import type { DType } from '../dtype/table.ts';
import { castBlock } from '../engine/cast.ts';
import type { Loop } from '../engine/map-blocks.ts';

/** A node of an expression. It has either the `step` that computes it, or its elements in `array`. */
export interface Value {
  readonly dtype: DType;
  readonly shape: readonly number[];
  readonly size: number;
  step: Step | undefined;
  array: NDArray | undefined;
}

function watchedFlags(): number {
  let flags = 0;
  for (const name of Object.keys(FLAGS) as ErrorCategory[])
    if (isWatched(name)) flags |= FLAGS[name];
  return flags;
}

/** One call of an element-wise function, with the error state in which it was made. */
export class Step {
  readonly name: string;
  readonly loop: Loop;
  readonly operands: readonly Value[];
  readonly modes: ErrorSettings = geterr();
  readonly callback = geterrcall();
  /** The flags that someone would learn of. */
  readonly watched = watchedFlags();
  /** The floating-point flags of the blocks computed so far. */
  flags = 0;
  /** How many passes have computed all of it. After the first, `flags` is complete. */
  passes = 0;
  /** Whether another step or a reduction takes its result. */
  isUsed = false;

  constructor(name: string, loop: Loop, operands: readonly Value[]) {
    this.name = name;
    this.loop = loop;
    this.operands = operands;
  }
}

/** The loop of `astype`. */
export function castLoop(from: DType, to: DType): Loop {
  return {
    inputs: [from],
    output: to,
    cost: 0.2,
    run: (count, out, [input]) => castBlock(from, to, count, out, input),
  };
}
