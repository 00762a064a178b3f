import { type Allocator, setAllocator } from '@ndkit/ndarray-core';
import { checkChoice, checkOptions } from '@ndkit/ndarray-core/kernel';
import { type Advise, bindAdvice } from './advice.ts';
import { loadLibc } from './libc.ts';
import { bindRetention, type Retention } from './retention.ts';

/** The options of {@link enableHugePages}. */
export interface HugePagesOptions {
  /** Whether the process's `malloc` keeps the memory of collected arrays for reuse; by default yes. */
  retain?: boolean;
}

/** Whether large arrays now get huge pages, and if not, why. */
export type HugePagesStatus =
  | { readonly enabled: true; readonly reason?: undefined }
  | { readonly enabled: false; readonly reason: string };

/** The least size that holds a whole, aligned 2 MiB page wherever it lies. NumPy's is the same. */
const ADVISED_FROM = 4 * 1024 * 1024;

interface System {
  advise: Advise;
  retention?: Retention;
}

let system: System | undefined;

/** The allocator that gives advice, the one from which it takes buffers, and what retains them. */
let installed: { advising: Allocator; source: Allocator; retention?: Retention } | undefined;

function bindSystem(): System {
  const libc = loadLibc();
  return { advise: bindAdvice(libc), retention: bindRetention(libc) };
}

function install({ advise, retention }: System): void {
  const advising: Allocator = (bytes, zeroed) => {
    const buffer = source(bytes, zeroed);
    if (installed?.advising === advising && buffer?.byteLength >= ADVISED_FROM) {
      advise(buffer);
      retention?.watch(buffer);
    }
    return buffer;
  };
  const source = setAllocator(advising);
  retention?.start();
  installed = { advising, source, retention };
}

/**
 * Makes new arrays of 4 MiB or more ask Linux for huge pages, and `malloc` retain their memory for
 * the next, which spares nearly all page faults. It wraps the current allocator, so buffers stay
 * what they were. Where it cannot work it changes nothing and says why. A second call is harmless.
 *
 * @throws {TypeError | ValueError} only for a wrong option.
 * @example
 * const { enabled, reason } = enableHugePages();
 * if (!enabled) console.log(reason);
 */
export function enableHugePages(options?: HugePagesOptions): HugePagesStatus {
  checkOptions('enableHugePages', options, ['retain']);
  const retain = checkChoice('retain', options?.retain ?? true, [true, false]);
  try {
    system ??= bindSystem();
  } catch (error) {
    return { enabled: false, reason: (error as Error).message };
  }
  disableHugePages();
  install(retain ? system : { advise: system.advise });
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
  installed.retention?.stop();
  installed = undefined;
}
