import { link } from './serve.ts';
import type { Kernels, Modules } from './shared.ts';

/** Several times all of ndkit's modules together. Untouched pages cost nothing. */
const LIBRARY_BYTES = 8 * 1024 * 1024;

/** The 2 GiB that the engine's own memory may reach. */
export const MAX_PAGES = 2 ** 15 - 1;

const HEADER_BYTES = 8;
const IMPORT_SECTION = 2;

/** One import, `env.memory`: a memory (2) that is shared and bounded (3), from 0 to `MAX_PAGES`. */
const SHARED_IMPORT = '\x01\x03env\x06memory\x02\x03\x00\xff\xff\x01';

/** A module imports either a shared memory or a private one. This turns ours into the first kind. */
function forSharedMemory(wasm: Uint8Array): Uint8Array {
  for (let start = HEADER_BYTES, end = start; start < wasm.length; start = end) {
    // A section is its kind, its size in LEB128, and its contents.
    let size = 0;
    for (let shift = 0; shift === 0 || wasm[end] > 127; shift += 7) {
      size |= (wasm[++end] & 127) << shift;
    }
    end += 1 + size;
    if (wasm[start] !== IMPORT_SECTION) continue;
    const imports = Array.from(SHARED_IMPORT, (character) => character.charCodeAt(0));
    return Uint8Array.from([
      ...wasm.subarray(0, start + 1),
      ...[imports.length, ...imports],
      ...wasm.subarray(end),
    ]);
  }
  return wasm;
}

/** Kernel modules in shared memory. A worker reads no messages, so this is how they reach it. */
export class Library {
  readonly buffer = new SharedArrayBuffer(LIBRARY_BYTES);
  private readonly places = new Map<() => Uint8Array, number>();
  private readonly modules: Modules = new Map();
  private used = 0;

  /** Where a module lies. It is added when first asked for. */
  placeOf(wasm: () => Uint8Array): number {
    let at = this.places.get(wasm);
    if (at === undefined) {
      const bytes = forSharedMemory(wasm());
      at = this.used;
      new Uint8Array(this.buffer).set(bytes, at + 4);
      new DataView(this.buffer).setInt32(at, bytes.length);
      this.used += 4 + bytes.length;
      this.places.set(wasm, at);
    }
    return at;
  }

  /** Instantiates a module for the calling thread. */
  link(at: number, memory: WebAssembly.Memory): Kernels {
    return link(this.buffer, this.modules, at, memory);
  }
}
