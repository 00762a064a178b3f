import { type Allocator, setAllocator } from '@ndkit/ndarray-core';
import { type Advise, loadAdvice } from './advice.ts';

/** Whether large arrays now get huge pages, and if not, why. */
export type HugePagesStatus =
  | { readonly enabled: true; readonly reason?: undefined }
  | { readonly enabled: false; readonly reason: string };

/** The least size that holds a whole, aligned 2 MiB page wherever it lies. NumPy's is the same. */
const ADVISED_FROM = 4 * 1024 * 1024;

let advise: Advise | undefined;

/** The allocator that gives advice, and the one from which it takes its buffers. */
let installed: { advising: Allocator; source: Allocator } | undefined;

/**
 * Makes new arrays of 4 MiB or more ask Linux for huge pages, which spares most of their page
 * faults. It wraps the current allocator, so buffers stay what they were. Where it cannot work it
 * changes nothing and says why; it never throws, and a second call is harmless.
 *
 * @example
 * const { enabled, reason } = enableHugePages();
 * if (!enabled) console.log(reason);
 */
export function enableHugePages(): HugePagesStatus {
  try {
    advise ??= loadAdvice();
  } catch (error) {
    return { enabled: false, reason: (error as Error).message };
  }
  disableHugePages();
  const advising: Allocator = (bytes, zeroed) => {
    const buffer = source(bytes, zeroed);
    if (installed?.advising === advising && buffer?.byteLength >= ADVISED_FROM) advise?.(buffer);
    return buffer;
  };
  const source = setAllocator(advising);
  installed = { advising, source };
  return { enabled: true };
}

/**
 * Undoes {@link enableHugePages} for new arrays, and does nothing if that is not in force. An
 * allocator that was installed after it stays in place.
 *
 * @example
 * disableHugePages();
 */
export function disableHugePages(): void {
  if (installed === undefined) return;
  const current = setAllocator(installed.source);
  if (current !== installed.advising) setAllocator(current);
  installed = undefined;
}
