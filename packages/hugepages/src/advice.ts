// Node's modules and koffi are loaded on demand, so that the package imports and bundles anywhere.
import type Koffi from 'koffi';

/** Asks the kernel to back the untouched parts of a buffer with huge pages. */
export type Advise = (buffer: ArrayBufferLike) => void;

/** From Linux's `asm-generic/mman-common.h`. */
const MADV_HUGEPAGE = 14;
const MODE_FILE = '/sys/kernel/mm/transparent_hugepage/enabled';

/** The text of a kernel file; none where a sandbox hides it. */
function kernelFile(path: string): string {
  try {
    return process.getBuiltinModule('node:fs').readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

function checkSystem(): void {
  if (typeof globalThis.process?.getBuiltinModule !== 'function') {
    throw new Error('this runtime cannot call the operating system; huge pages need Node on Linux');
  }
  if (process.platform !== 'linux') {
    throw new Error(`huge pages need Linux, and this is ${process.platform}`);
  }
  if (kernelFile(MODE_FILE).includes('[never]')) {
    throw new Error(`huge pages are set to never in ${MODE_FILE}`);
  }
  if (/^THP_enabled:\s*0$/m.test(kernelFile('/proc/self/status'))) {
    throw new Error('huge pages are switched off for this process, or missing from the kernel');
  }
}

function loadKoffi(): typeof Koffi {
  try {
    const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);
    return require('koffi');
  } catch (cause) {
    throw new Error(`koffi could not be loaded: ${(cause as Error).message.split('\n')[0]}`);
  }
}

/**
 * Binds `madvise` in the C library that the process already has.
 *
 * @throws {Error} saying why the advice would do nothing here.
 */
export function loadAdvice(): Advise {
  checkSystem();
  const koffi = loadKoffi();
  const libc = koffi.load(null);
  const madvise = libc.func('int madvise(uintptr_t start, size_t length, int advice)');
  const pageBytes = BigInt(libc.func('int getpagesize()')());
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
