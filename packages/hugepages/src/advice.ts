import type { Libc } from './libc.ts';

/** Asks the kernel to back the untouched parts of a buffer with huge pages. */
export type Advise = (buffer: ArrayBufferLike) => void;

/** From Linux's `asm-generic/mman-common.h`. */
const MADV_HUGEPAGE = 14;

/** @throws {Error} if the kernel does not know the advice. */
export function bindAdvice({ koffi, bind }: Libc): Advise {
  const madvise = bind('int madvise(uintptr_t start, size_t length, int advice)');
  const pageBytes = BigInt(bind('int getpagesize()')());
  if (madvise(0, 0, MADV_HUGEPAGE) !== 0) {
    throw new Error(`the kernel refuses advice on huge pages (errno ${koffi.errno()})`);
  }
  // The range widens to whole pages, so that neighbouring buffers can share a huge one. Advice
  // changes no contents, and a buffer for which it fails is as good as any other.
  return (buffer) => {
    const address = koffi.address(new Uint8Array(buffer));
    const lead = address % pageBytes;
    madvise(address - lead, BigInt(buffer.byteLength) + lead, MADV_HUGEPAGE);
  };
}
