import { decodeWasm } from './decode-wasm.ts';
import { other, wasmMemory } from './scratch.ts';

/** Gives the functions of a Wasm module, which it compiles on the first call. */
export type KernelModule<Exports> = () => Exports;

/** Wraps an embedded module. Only the files in `src/generated` call this. */
export function kernelModule<Exports>(text: string): KernelModule<Exports> {
  let exports: Exports | undefined;
  const wasm = (): Uint8Array<ArrayBuffer> => decodeWasm(text);
  return () => {
    if (other) return other.kernels(wasm) as Exports;
    if (exports === undefined) {
      const imports = { env: { memory: wasmMemory() } };
      exports = new WebAssembly.Instance(new WebAssembly.Module(wasm()), imports)
        .exports as Exports;
    }
    return exports;
  };
}
