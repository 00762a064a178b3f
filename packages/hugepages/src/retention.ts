// glibc gives a large block back to the kernel as soon as it is freed, so each new array pays for
// pages to be found and zeroed. Higher thresholds keep such blocks in its heap, ready for the next.
import type { Libc } from './libc.ts';

/** From glibc's `malloc.h`. */
const M_TRIM_THRESHOLD = -1;
const M_MMAP_THRESHOLD = -3;

/** The highest mmap threshold that glibc reaches by itself, and before 2.35 the highest it takes. */
const USUAL_BYTES = 32 * 1024 * 1024;
const RETAINED_BYTES = 256 * 1024 * 1024;
const TRIM_DELAY_MS = 1000;

export interface Retention {
  start(): void;
  /** Sees to it that the memory of a buffer returns to the system some time after its death. */
  watch(buffer: ArrayBufferLike): void;
  stop(): void;
}

function isTunedByUser(): boolean {
  const { env } = process;
  const tunables = env.GLIBC_TUNABLES ?? '';
  return (
    /malloc\.(mmap|trim)/.test(tunables) ||
    Object.keys(env).some((name) => /^MALLOC_(MMAP|TRIM)_/.test(name))
  );
}

function bindGlibc({ bind }: Libc): Retention {
  const mallopt = bind('int mallopt(int parameter, int value)');
  const trim = bind('int malloc_trim(size_t pad)');

  /** The trim threshold is twice the other, as glibc itself keeps it. */
  const retainUpTo = (bytes: number): boolean =>
    mallopt(M_MMAP_THRESHOLD, bytes) === 1 && mallopt(M_TRIM_THRESHOLD, 2 * bytes) === 1;

  // `free` shrinks the heap only from its top, and one small block can pin gigabytes below it.
  let timer: NodeJS.Timeout | undefined;
  const collected = new FinalizationRegistry(() => {
    timer ??= setTimeout(() => {
      timer = undefined;
      trim(0);
    }, TRIM_DELAY_MS);
    timer.unref?.();
  });

  return {
    start() {
      if (!retainUpTo(RETAINED_BYTES)) retainUpTo(USUAL_BYTES);
    },
    // A watched buffer survives V8's minor collections, which are what frees smaller ones cheaply.
    watch(buffer) {
      if (buffer.byteLength >= USUAL_BYTES) collected.register(buffer, undefined);
    },
    stop() {
      retainUpTo(USUAL_BYTES);
      trim(0);
    },
  };
}

/** Gives nothing for another C library, such as musl, or where the user has tuned `malloc`. */
export function bindRetention(libc: Libc): Retention | undefined {
  try {
    return isTunedByUser() ? undefined : bindGlibc(libc);
  } catch {
    return undefined;
  }
}
