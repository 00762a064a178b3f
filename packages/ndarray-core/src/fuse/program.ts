import { FLAGS, getbufsize, isWatched, setbufsize, seterr } from '@ndkit/errstate';
import type { NDArray } from '../array/ndarray.ts';
import { type DType, dtypeInfo } from '../dtype/table.ts';
import type { Loop } from '../engine/map-blocks.ts';
import { scratchSlot, withScratch } from '../engine/scratch.ts';
import { castLoop, type Step, type Value } from './step.ts';

/** The most that the slots of a block may take together, so that they stay in the L2 cache. */
const BLOCK_BYTES = 512 * 1024;
const LEAST_BLOCK = 512;

/** A step that this many passes have computed is stored, so that a loop does not redo its past. */
const MAX_PASSES = 3;

/** A slot of the block in hand. */
interface Register {
  address: number;
}

/** One loop from slots to a slot. A step has one, after one for each operand that it casts. */
interface Instruction {
  readonly step: Step;
  readonly loop: Loop;
  readonly inputs: readonly Register[];
  readonly output: Register;
}

/** Gives the elements of a value, and computes them if it must. */
export type Store = (value: Value) => NDArray;

/** A step and all that leads to it, as one loop from the arrays at its leaves. */
export class Program implements Loop {
  readonly leaves: NDArray[] = [];
  readonly inputs: DType[] = [];
  readonly output: DType;
  readonly cost: number | undefined;
  readonly flagsToTrace: number;
  private readonly root: Step;
  private readonly steps: Step[] = [];
  private readonly instructions: Instruction[] = [];
  private readonly leafRegisters: Register[] = [];
  /** The slots between instructions: each has a width, and registers that take turns in it. */
  private readonly temporaries: { itemsize: number; registers: Register[]; lastUse: number }[] = [];
  private readonly result: Register;

  /** `root` gives `size` elements. An operand with fewer is stored first, rather than repeated. */
  constructor(root: Step, size: number, store: Store) {
    const registers = new Map<Value, Register>();
    const load = (value: Value, reader: Step): Register => {
      const { step } = value;
      const isWorn = step && step.passes >= MAX_PASSES && step.passes > reader.passes;
      if (step && value.size === size && !isWorn) return compile(step);
      return this.addLeaf(store(value));
    };
    const compile = (step: Step): Register => {
      const inputs = step.operands.map((value, i) => {
        const register = registers.get(value) ?? load(value, step);
        registers.set(value, register);
        const dtype = step.loop.inputs[i];
        if (value.dtype === dtype) return register;
        return this.emit(step, castLoop(value.dtype, dtype), [register]);
      });
      this.steps.push(step);
      return this.emit(step, step.loop, inputs);
    };
    this.root = root;
    this.output = root.loop.output;
    this.result = compile(root);
    this.shareSlots();
    const costs = this.instructions.map(({ loop }) => loop.cost ?? 0);
    this.cost = costs.includes(0) ? undefined : costs.reduce((total, cost) => total + cost);
    this.flagsToTrace = this.steps.reduce((flags, step) => flags | step.watched, 0);
  }

  /** Computes a block. Each step takes its own flags; those of the last are also returned. */
  run(count: number, out: number, slots: readonly number[], before?: number): number {
    return withScratch(() => {
      for (const [i, register] of this.leafRegisters.entries()) register.address = slots[i];
      for (const { itemsize, registers } of this.temporaries) {
        const address = scratchSlot(count, itemsize);
        for (const register of registers) register.address = address;
      }
      this.result.address = out;
      let returned = 0;
      for (const { step, loop, inputs, output } of this.instructions) {
        const addresses = inputs.map((input) => input.address);
        const flags = loop.run(count, output.address, addresses, before);
        step.flags |= flags;
        if (step === this.root) returned |= flags;
      }
      return returned;
    });
  }

  /** Runs `body` with blocks that fit the cache, and with underflow watched if any step had it so. */
  withSettings<R>(body: () => R): R {
    let bytes = dtypeInfo(this.output).itemsize;
    for (const { itemsize } of [...this.leaves, ...this.temporaries]) bytes += itemsize;
    const fitting = Math.max(1, Math.floor(BLOCK_BYTES / bytes / LEAST_BLOCK)) * LEAST_BLOCK;
    const bufsize = setbufsize(Math.min(getbufsize(), fitting));
    const mustWatch = this.flagsToTrace & FLAGS.under && !isWatched('under');
    const modes = mustWatch ? seterr({ under: 'warn' }) : undefined;
    try {
      return body();
    } finally {
      setbufsize(bufsize);
      if (modes) seterr(modes);
    }
  }

  /** Notes that every element has been computed. */
  countPass(): void {
    for (const step of this.steps) step.passes++;
  }

  private addLeaf(a: NDArray): Register {
    const register = { address: 0 };
    this.leaves.push(a);
    this.inputs.push(a.dtype);
    this.leafRegisters.push(register);
    return register;
  }

  private emit(step: Step, loop: Loop, inputs: readonly Register[]): Register {
    const output = { address: 0 };
    this.instructions.push({ step, loop, inputs, output });
    return output;
  }

  /** Gives each intermediate a slot that is free by then. None is also an input of its loop. */
  private shareSlots(): void {
    const { instructions, temporaries } = this;
    for (const [index, { loop, output }] of instructions.slice(0, -1).entries()) {
      const { itemsize } = dtypeInfo(loop.output);
      const lastUse = instructions.findLastIndex(({ inputs }) => inputs.includes(output));
      const free = temporaries.find((slot) => slot.itemsize === itemsize && slot.lastUse < index);
      if (free === undefined) temporaries.push({ itemsize, registers: [output], lastUse });
      else {
        free.registers.push(output);
        free.lastUse = lastUse;
      }
    }
  }
}
