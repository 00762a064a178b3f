import { heap } from '@ndkit/ndarray-core/kernel';

/** A kernel module that includes `kernels/lib/pcg.ts`. */
interface PcgKernels {
  stateAddress(): number;
}

/** Everything that decides a generator's next draws. */
export interface PcgValues {
  state: bigint;
  increment: bigint;
  /** Whether `spare`, the high half of a word, is the next 32-bit draw. */
  hasSpare: boolean;
  spare: number;
}

// The layout of `kernels/lib/pcg.ts`, in 32-bit words.
const STATE = 0;
const INCREMENT = 4;
const HAS_SPARE = 8;
const SPARE = 9;
const IS_DXSM = 10;
const WORDS = 11;

// The generator that drew last stays in the kernels that it drew with, so that its next draw costs
// one call and no copying.
let resident: PcgState | undefined;
let host: PcgKernels | undefined;
let hostIndex = 0;

/** The state of one generator, which lives here or in Wasm memory. */
export class PcgState {
  private readonly words = new Uint32Array(WORDS);

  constructor(dxsm: boolean, values: PcgValues) {
    this.words[IS_DXSM] = Number(dxsm);
    this.write(values);
  }

  /** Makes `kernels` draw from this state until another enters, and returns them. */
  enter<K extends PcgKernels>(kernels: K): K {
    if (resident !== this || host !== kernels) this.moveInto(kernels);
    return kernels;
  }

  read(): PcgValues {
    const { words } = this;
    if (resident === this) this.leave();
    const wide = (at: number): bigint =>
      [3, 2, 1, 0].reduce((sum, i) => (sum << 32n) | BigInt(words[at + i]), 0n);
    return {
      state: wide(STATE),
      increment: wide(INCREMENT),
      hasSpare: words[HAS_SPARE] !== 0,
      spare: words[SPARE],
    };
  }

  write({ state, increment, hasSpare, spare }: PcgValues): void {
    const { words } = this;
    if (resident === this) resident = undefined;
    for (let i = 0; i < 4; i++) {
      words[STATE + i] = Number(BigInt.asUintN(32, state >> BigInt(32 * i)));
      words[INCREMENT + i] = Number(BigInt.asUintN(32, increment >> BigInt(32 * i)));
    }
    words[HAS_SPARE] = Number(hasSpare);
    words[SPARE] = spare;
  }

  private moveInto(kernels: PcgKernels): void {
    resident?.leave();
    hostIndex = kernels.stateAddress() / 4;
    heap('uint32').set(this.words, hostIndex);
    host = kernels;
    resident = this;
  }

  private leave(): void {
    const memory = heap('uint32');
    for (let i = 0; i < WORDS; i++) this.words[i] = memory[hostIndex + i];
    resident = undefined;
  }
}
