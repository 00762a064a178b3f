// Node's modules and koffi are loaded on demand, so that the package imports and bundles anywhere.
import type Koffi from 'koffi';

/** The C library that the process already has, and koffi, through which it is called. */
export interface Libc {
  koffi: typeof Koffi;
  bind(prototype: string): (...args: (number | bigint)[]) => number;
}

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

/** @throws {Error} saying why huge pages cannot be asked for here. */
export function loadLibc(): Libc {
  checkSystem();
  const koffi = loadKoffi();
  const library = koffi.load(null);
  return { koffi, bind: (prototype) => library.func(prototype) };
}
