import { passBarrier } from './barrier.ts';
import { CATEGORIES, DESCRIPTIONS, type ErrorCategory, FLAGS } from './categories.ts';
import { FloatingPointError, quote, ValueError } from './errors.ts';
import { currentState } from './state.ts';
import { RuntimeWarning, warn } from './warnings.ts';

function dispatch(category: ErrorCategory, message: string, flags: number): void {
  const { modes, call } = currentState();
  if (modes[category] !== 'ignore') passBarrier();
  switch (modes[category]) {
    case 'warn':
      warn(new RuntimeWarning(message));
      break;
    case 'raise':
      throw new FloatingPointError(message);
    case 'print':
      console.log(`Warning: ${message}`);
      break;
    case 'call':
      if (typeof call !== 'function') {
        throw new ValueError(
          `${message}: the mode is 'call', but seterrcall was given no function`,
        );
      }
      call(DESCRIPTIONS[category], flags);
      break;
    case 'log':
      if (call === null || !('write' in call)) {
        throw new ValueError(`${message}: the mode is 'log', but seterrcall was given no log`);
      }
      call.write(`Warning: ${message}\n`);
  }
}

/**
 * Treats one error as its category's mode says, so that your own code can obey `errstate`.
 *
 * @throws {FloatingPointError} if the mode is `'raise'`.
 * @example
 * handle('over', 'overflow encountered in myKernel');
 */
export function handle(category: ErrorCategory, message?: string): void {
  if (!CATEGORIES.includes(category)) {
    throw new ValueError(
      `category must be one of ${CATEGORIES.join(', ')}, got ${quote(category)}`,
    );
  }
  dispatch(category, message ?? `${DESCRIPTIONS[category]} encountered`, FLAGS[category]);
}

/**
 * Treats every error that one operation met, given as {@link FLAGS} bits, in NumPy's order.
 *
 * @throws {FloatingPointError} at the first category whose mode is `'raise'`.
 * @example
 * handleFlags(FLAGS.divide | FLAGS.invalid, 'divide');
 */
export function handleFlags(flags: number, operation: string): void {
  if (flags === 0) return;
  for (const category of CATEGORIES) {
    if (flags & FLAGS[category]) {
      dispatch(category, `${DESCRIPTIONS[category]} encountered in ${operation}`, flags);
    }
  }
}

/**
 * Tells whether anyone would learn of an error in `category`, so that a costly check can be skipped.
 * A callback learns of all categories, through its flags.
 *
 * @example
 * isWatched('under'); // false
 */
export function isWatched(category: ErrorCategory): boolean {
  const { modes, call } = currentState();
  if (modes[category] !== 'ignore') return true;
  return call !== null && Object.values(modes).includes('call');
}
