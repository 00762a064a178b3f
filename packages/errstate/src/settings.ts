import { CATEGORIES, type ErrorMode, type ErrorSettings, MODES } from './categories.ts';
import { quote, ValueError } from './errors.ts';
import { currentState, type ErrorCallback, type ErrorLog } from './state.ts';

/** New modes. `all` sets every category that is not named itself. */
export type SeterrOptions = Partial<ErrorSettings> & { all?: ErrorMode };

/** Returns `modes` with `changes` applied, or throws if any change is invalid. */
export function changeModes(modes: ErrorSettings, changes: SeterrOptions): ErrorSettings {
  if (typeof changes !== 'object' || changes === null) {
    throw new TypeError(`expected modes such as { divide: 'raise' }, got ${quote(changes)}`);
  }
  for (const [key, mode] of Object.entries(changes)) {
    if (key !== 'all' && !Object.hasOwn(modes, key)) {
      throw new TypeError(`unknown option '${key}'; expected all, ${CATEGORIES.join(', ')}`);
    }
    if (mode !== undefined && !MODES.includes(mode)) {
      throw new ValueError(
        `${key} must be one of ${MODES.map(quote).join(', ')}, got ${quote(mode)}`,
      );
    }
  }
  const changed = { ...modes };
  for (const key of CATEGORIES) changed[key] = changes[key] ?? changes.all ?? modes[key];
  return changed;
}

export function checkCall(call: ErrorCallback | ErrorLog | null): ErrorCallback | ErrorLog | null {
  if (call === null || typeof call === 'function' || typeof call?.write === 'function') return call;
  throw new TypeError(
    `the error callback must be a function, an object with a write method, or null; got ${quote(call)}`,
  );
}

/**
 * Returns a copy of the current mode of each category.
 *
 * @example
 * geterr(); // { divide: 'warn', over: 'warn', under: 'ignore', invalid: 'warn' }
 */
export function geterr(): ErrorSettings {
  return { ...currentState().modes };
}

/**
 * Sets how floating-point errors are handled, and returns the previous modes. Inside an `errstate`
 * block the change ends with the block; elsewhere it holds for the whole program.
 *
 * - `'ignore'` does nothing.
 * - `'warn'` sends a `RuntimeWarning` to the warning handler.
 * - `'raise'` throws a `FloatingPointError`.
 * - `'call'` calls the function given to `seterrcall`.
 * - `'print'` prints with `console.log`.
 * - `'log'` writes to the object given to `seterrcall`.
 *
 * @throws {ValueError} for an unknown mode, and then changes nothing.
 * @example
 * const previous = seterr({ all: 'warn', over: 'raise' });
 * seterr(previous);
 */
export function seterr(modes: SeterrOptions = {}): ErrorSettings {
  const state = currentState();
  const previous = state.modes;
  state.modes = changeModes(previous, modes);
  return { ...previous };
}

/**
 * Returns what {@link seterrcall} set, or `null`.
 *
 * @example
 * geterrcall(); // null
 */
export function geterrcall(): ErrorCallback | ErrorLog | null {
  return currentState().call;
}

/**
 * Sets the function for `'call'` mode or the log for `'log'` mode, and returns the previous one.
 *
 * @throws {TypeError} if `call` is neither, nor `null`.
 * @example
 * seterrcall((description, flags) => console.log(description, flags));
 */
export function seterrcall(call: ErrorCallback | ErrorLog | null): ErrorCallback | ErrorLog | null {
  const state = currentState();
  const previous = state.call;
  state.call = checkCall(call);
  return previous;
}

/**
 * Returns how many elements the engine works on at a time.
 *
 * @example
 * getbufsize(); // 8192
 */
export function getbufsize(): number {
  return currentState().bufsize;
}

/**
 * Sets how many elements the engine works on at a time, and returns the previous number. A ufunc
 * on contiguous elements of under 8 bytes takes more: as many as fill the same memory as float64.
 *
 * @throws {ValueError} unless `size` is a multiple of 16 from 16 to 10,000,000, as in NumPy.
 * @example
 * setbufsize(4096); // 8192
 */
export function setbufsize(size: number): number {
  if (!Number.isInteger(size) || size < 16 || size > 1e7 || size % 16 !== 0) {
    throw new ValueError(`size must be a multiple of 16 from 16 to 10000000, got ${quote(size)}`);
  }
  const state = currentState();
  const previous = state.bufsize;
  state.bufsize = size;
  return previous;
}
