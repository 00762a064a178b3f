import { passBarrier } from './barrier.ts';
import { quote } from './errors.ts';

/** A result is doubtful: the warning of `'warn'` mode. */
export class RuntimeWarning extends Error {
  override name = 'RuntimeWarning';
}

/** Receives every warning of every ndkit package. If it throws, so does the call that warned. */
export type WarningHandler = (warning: Error) => void;

const printed = new Set<string>();

function printOnce(warning: Error): void {
  const text = `${warning.name}: ${warning.message}`;
  if (printed.has(text)) return;
  printed.add(text);
  console.warn(text);
}

let handler: WarningHandler = printOnce;

/**
 * Replaces the warning handler and returns the previous one. `null` restores the default, which
 * prints each distinct message once with `console.warn`.
 *
 * @throws {TypeError} if `next` is neither a function nor `null`.
 * @example
 * setWarningHandler((warning) => { throw warning; });
 */
export function setWarningHandler(next: WarningHandler | null): WarningHandler {
  if (next !== null && typeof next !== 'function') {
    throw new TypeError(`the warning handler must be a function or null, got ${quote(next)}`);
  }
  passBarrier();
  const previous = handler;
  handler = next ?? printOnce;
  return previous;
}

/**
 * Sends a warning to the handler.
 *
 * @example
 * warn(new RuntimeWarning('Mean of empty slice'));
 */
export function warn(warning: Error): void {
  passBarrier();
  handler(warning);
}
