import { ValueError } from '@ndkit/ndarray-core';
import { checkInteger, checkOptions } from '@ndkit/ndarray-core/kernel';

/** The options of `loadNpy` and `loadNpz`. */
export interface LoadOptions {
  /** The most bytes that one array may take; by default 2 GiB. `Infinity` lifts the limit. */
  maxBytes?: number;
}

const DEFAULT_MAX_BYTES = 2 ** 31;

/** Checks the options that `caller` was given, and returns the limit. */
export function maxBytesOf<O extends LoadOptions>(
  caller: string,
  options: O | undefined,
  others: readonly (keyof O & string)[] = [],
): number {
  checkOptions(caller, options, [...others, 'maxBytes']);
  const { maxBytes = DEFAULT_MAX_BYTES } = options ?? {};
  return maxBytes === Infinity ? maxBytes : checkInteger('maxBytes', maxBytes, 0);
}

export function tooLarge(what: string, bytes: number, maxBytes: number): ValueError {
  return new ValueError(
    `${what} takes ${bytes} bytes, but maxBytes is ${maxBytes}; raise it if you trust the file`,
  );
}
