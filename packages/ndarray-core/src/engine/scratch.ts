import { getbufsize } from '@ndkit/errstate';
import {
  type DataOf,
  type DType,
  type DTypeInfo,
  dtypeInfo,
  type Elements,
} from '../dtype/table.ts';

const PAGE_BYTES = 65536;

/**
 * Below 16 MiB lie the constants of the kernels: see `scripts/kernels`. glibc starts a large buffer
 * 16 bytes into a page. `memmove` is fastest between equal places in a cache line, but takes twice
 * as long if the target lies just after the source in its page. So slots start half a page on.
 */
export const SCRATCH_START = 16 * 1024 * 1024 + 2048 + 16;

// Untouched pages cost nothing, while growing detaches a buffer, which makes V8 add a check to
// every typed-array access in the program. So the memory starts large enough for ordinary work.
const INITIAL_BYTES = 48 * 1024 * 1024;

/** Kernels take addresses as signed 32-bit integers. */
const MAX_BYTES = 2 ** 31 - PAGE_BYTES;

/** Above this block size, the blocks may be why the memory runs out. */
const LARGE_BUFSIZE = 65536;

/** A slot holds a multiple of this many elements, so that no kernel needs a loop for the rest. */
const SLOT_ELEMENTS = 64;

let memory: WebAssembly.Memory | undefined;
let capacity = 0;
let top = SCRATCH_START;
let views: (DataOf | undefined)[] = [];

/** Another Wasm memory with the same addresses, on which the engine can be set to work. */
export interface OtherMemory {
  /** All of it, grown to at least `bytes`. */
  heap(info: DTypeInfo, bytes: number): DataOf;
  /** The functions of a module in it. */
  kernels(wasm: () => Uint8Array<ArrayBuffer>): unknown;
  /** Runs `body` with kernels that act at once, even while a task starts. */
  atOnce<R>(body: () => R): R;
  /** Copies `count` items between it and a typed array. */
  copy(to: Elements, toStart: number, from: Elements, fromStart: number, count: number): void;
}

/** The memory that stands in for the engine's own, during {@link inMemory}. */
export let other: OtherMemory | undefined;

/** Runs `body` with `heap`, readers, writers and kernel modules all leading to `memory`, or home. */
export function inMemory<R>(memory: OtherMemory | undefined, body: () => R): R {
  const before = other;
  other = memory;
  try {
    return body();
  } finally {
    other = before;
  }
}

/** The one memory that all kernels share. */
export function wasmMemory(): WebAssembly.Memory {
  if (memory === undefined) {
    memory = new WebAssembly.Memory({ initial: INITIAL_BYTES / PAGE_BYTES });
    capacity = INITIAL_BYTES;
  }
  return memory;
}

function grow(bytes: number): void {
  if (bytes > MAX_BYTES) {
    const blocks = getbufsize() > LARGE_BUFSIZE ? ` under setbufsize(${getbufsize()})` : '';
    throw new RangeError(
      `this needs ${bytes} bytes of Wasm scratch memory${blocks}; the limit is 2 GiB`,
    );
  }
  const current = wasmMemory();
  if (bytes <= capacity) return;
  current.grow(Math.ceil((bytes - capacity) / PAGE_BYTES));
  capacity = current.buffer.byteLength;
  views = [];
}

/**
 * Reserves room for `count` elements until the enclosing {@link withScratch} ends, and returns its
 * address. The slot holds leftovers, is aligned to 16 bytes, and is padded to 64 elements.
 */
export function scratchSlot(count: number, itemsize: number): number {
  const address = top;
  const end = address + Math.ceil(count / SLOT_ELEMENTS) * SLOT_ELEMENTS * itemsize;
  if (end > capacity) grow(end);
  top = end;
  return address;
}

/** The address of `bytes` that are free until the next slot is reserved, if no growth is needed. */
export function spareRoom(bytes: number): number | undefined {
  return top + bytes <= capacity ? top : undefined;
}

/** Runs `body`, then frees the slots that it reserved. Calls may nest. */
export function withScratch<R>(body: () => R): R {
  const mark = top;
  try {
    return body();
  } finally {
    top = mark;
  }
}

export function heapOf(info: DTypeInfo): DataOf {
  if (other) return other.heap(info, capacity);
  const { code, Data } = info;
  views[code] ??= new Data(wasmMemory().buffer);
  return views[code];
}

/**
 * All of Wasm memory as the typed array of `dtype`. It lasts only until the next slot is reserved,
 * by anyone, so ask again after any call into the engine.
 */
export function heap<D extends DType>(dtype: D): DataOf<D> {
  return heapOf(dtypeInfo<DType>(dtype));
}
