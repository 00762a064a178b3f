import { errstateDepth, getbufsize, geterr } from '@ndkit/errstate';
import { stretch } from '../array/broadcast.ts';
import { contiguousStrides, sizeOf } from '../array/layout.ts';
import { NDArray } from '../array/ndarray.ts';
import { type DType, dtypeInfo, hasKind } from '../dtype/table.ts';
import { warnIfComplexIsLost } from '../engine/cast.ts';
import type { Arrangement, BlockSource, Deferral } from '../engine/deferral.ts';
import { type Loop, mapBlocks } from '../engine/map-blocks.ts';
import { inMemory, withScratch } from '../engine/scratch.ts';
import { ValueError } from '../errors.ts';
import { reachableStorage, track } from '../memory/scope.ts';
import { allocateData, Storage } from '../memory/storage.ts';
import { Leaves } from './leaves.ts';
import { Program } from './program.ts';
import { ProgramReader } from './program-reader.ts';
import { mayThrow, raises, report } from './reports.ts';
import { castLoop, Step, type Value } from './step.ts';

// A longer body is run in parts, so that it does not hold on to every array that it has read.
const MAX_STEPS = 256;
const MAX_LEAVES = 64;

function refuseEscape(): never {
  throw new ValueError(
    'this array was an intermediate of a fused function; return it from the body, or keep() it',
  );
}

function arrayOver(storage: Storage, { dtype, shape }: Value): NDArray {
  return new NDArray(storage, dtypeInfo(dtype), shape, contiguousStrides(shape), 0, true, true);
}

/**
 * One call of a fused function. Its element-wise calls become steps, and give arrays that have no
 * elements until something reads them. Reports wait too, and are made in the order of the calls.
 */
export class Trace implements Deferral {
  private readonly outerModes = geterr();
  private readonly outerDepth = errstateDepth();
  private readonly leaves = new Leaves();
  private readonly values = new WeakMap<Storage, Value>();
  private readonly storages = new WeakMap<Value, Storage>();
  /** The calls whose reports are still due. */
  private due: { step: Step; value: Value }[] = [];
  private isOpen = true;
  private isEmpty = true;

  apply(
    name: string,
    loop: Loop,
    inputs: readonly NDArray[],
    shape: readonly number[],
  ): NDArray | undefined {
    const size = sizeOf(shape);
    if (!this.isOpen || size <= getbufsize()) return undefined;
    // A body that asks for an exception may mean to catch it, so it must come from the call itself.
    const inherited = errstateDepth() > this.outerDepth ? undefined : this.outerModes;
    if (raises(geterr(), inherited)) return undefined;
    if (this.due.length >= MAX_STEPS || this.leaves.count >= MAX_LEAVES) this.settle();
    const step = this.stepOf(name, loop, inputs, (a) => this.leaves.of(a));
    const value: Value = { dtype: loop.output, shape, size, step, array: undefined };
    const storage = new Storage(undefined, false);
    storage.produce = () => {
      if (!this.isOpen) refuseEscape();
      inMemory(undefined, () => this.store(value));
    };
    track(storage);
    this.values.set(storage, value);
    this.storages.set(value, storage);
    this.due.push({ step, value });
    this.isEmpty = false;
    return arrayOver(storage, value);
  }

  cast(a: NDArray, dtype: DType): NDArray | undefined {
    const warns = hasKind(a.dtype, 'c') && !hasKind(dtype, 'c');
    return warns ? undefined : this.apply('cast', castLoop(a.dtype, dtype), [a], a.shape);
  }

  map(loop: Loop, inputs: readonly NDArray[], out: NDArray): number | undefined {
    if (!inputs.some((a) => this.waiting(a.storage))) return undefined;
    // This step runs now, so its leaves need no watching, and its caller reports for it.
    const leafOf = (array: NDArray): Value => {
      const { dtype, shape, size } = array;
      return { dtype, shape, size, step: undefined, array };
    };
    return this.compute(this.stepOf('', loop, inputs, leafOf), out);
  }

  open(a: NDArray, order: Arrangement, capacity: number): BlockSource | undefined {
    const step = this.waiting(a.storage)?.step;
    if (step === undefined || a.size !== sizeOf(order.shape)) return undefined;
    step.isUsed = true;
    return new ProgramReader(this.compile(step, a.size), order, capacity);
  }

  beforeWrite(storage: Storage, target?: NDArray): void {
    // An earlier call that throws must keep the write from happening.
    if (target && this.due.some(({ step }) => mayThrow(step.modes))) this.settle();
    this.leaves.protect(storage, target);
  }

  /** Makes every report that is due. A result that nothing has used is stored, as it may yet be. */
  settle(): void {
    const { due } = this;
    this.due = [];
    for (const { step, value } of due) if (!step.isUsed) this.store(value);
    // From the last on, since a pass completes all the steps that lead to it.
    for (const { step, value } of due.toReversed())
      if (step.passes === 0) this.discard(step, value);
    this.leaves.count = 0;
    for (const { step } of due) report(step);
  }

  /** Computes the arrays in the body's `result`, and makes its reports. Other intermediates are lost. */
  close(result: unknown): void {
    if (this.isEmpty) return;
    const wanted = new Set([...reachableStorage(result)].map((storage) => this.waiting(storage)));
    try {
      // In the order of the calls, so that one result is read, not redone, by the next.
      for (const value of [...this.due.map(({ value }) => value), ...wanted]) {
        if (value && wanted.has(value)) this.store(value);
      }
    } finally {
      this.isOpen = false;
    }
    this.settle();
  }

  /** The value behind `storage`, if it has yet to be computed. */
  private waiting(storage: Storage): Value | undefined {
    return storage.produce && this.values.get(storage);
  }

  private stepOf(
    name: string,
    loop: Loop,
    inputs: readonly NDArray[],
    leafOf: (a: NDArray) => Value,
  ): Step {
    const operands = inputs.map((a, i) => {
      warnIfComplexIsLost(a.dtype, loop.inputs[i]);
      const value = this.waiting(a.storage) ?? leafOf(a);
      if (value.step) value.step.isUsed = true;
      return value;
    });
    return new Step(name, loop, operands);
  }

  private compile(step: Step, size: number): Program {
    return new Program(step, size, (value) => this.store(value));
  }

  private compute(step: Step, out: NDArray): number {
    const program = this.compile(step, out.size);
    const flags = program.withSettings(() => mapBlocks(program, program.leaves, out));
    program.countPass();
    return flags;
  }

  /** Gives `value` its elements, as well as the array that the body has for it, unless released. */
  private store(value: Value): NDArray {
    if (value.step) {
      const data = allocateData(dtypeInfo(value.dtype), value.size, false);
      const own = new Storage(data, false);
      this.compute(value.step, arrayOver(own, value));
      const storage = this.storages.get(value);
      this.leaves.add(value, arrayOver(storage?.produce ? storage.adopt(data) : own, value));
    }
    return value.array as NDArray;
  }

  /** Computes a step for its flags alone, as is left to do when `any` or `all` stops early. */
  private discard(step: Step, { shape, size }: Value): void {
    withScratch(() => {
      const block = getbufsize();
      const arrange = (leaf: NDArray): NDArray => stretch(leaf, shape);
      const reader = new ProgramReader(this.compile(step, size), { shape, arrange }, block);
      for (let left = size; left > 0; left -= block)
        reader.read(Math.min(block, left), reader.slot);
    });
  }
}
