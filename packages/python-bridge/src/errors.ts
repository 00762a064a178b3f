import type { PyValue } from './values/value.ts';

/**
 * An exception raised in Python. Thrown on through a JS callback, it is the same exception again.
 *
 * @example
 * try { py.eval('1 / 0'); } catch (error) { if (error instanceof PythonException) error.type; }
 */
export class PythonException extends Error {
  override name = 'PythonException';
  /** The name of the Python class, such as `'ZeroDivisionError'`. */
  readonly type: string;
  /** The traceback as Python prints it, with any chained exceptions. */
  readonly traceback: string;
  readonly #value: PyValue | undefined;

  /** @internal */
  constructor(type: string, message: string, traceback = '', value?: PyValue) {
    super(message ? `${type}: ${message}` : type);
    this.type = type;
    this.traceback = traceback;
    this.#value = value;
  }

  /** The exception object, unless the bridge itself refused the work. */
  get value(): PyValue | undefined {
    return this.#value;
  }
}

/** Python's `ImportError` and its subclasses, such as `ModuleNotFoundError`. */
export class ImportError extends PythonException {
  override name = 'ImportError';
}

/** Python's `KeyError` and its subclasses. */
export class KeyError extends PythonException {
  override name = 'KeyError';
}

/** Python's `BufferError`: memory cannot be seen as an array, or is in use as one. */
export class BufferError extends PythonException {
  override name = 'BufferError';
}

/** Python's `NotImplementedError` and its subclasses. */
export class NotImplementedError extends PythonException {
  override name = 'NotImplementedError';
}

/** The class for an exception whose built-in base classes have these names. */
export function exceptionClass(bases: readonly string[]): typeof PythonException {
  const classes = Object.entries({ ImportError, KeyError, BufferError, NotImplementedError });
  return classes.find(([name]) => bases.includes(name))?.[1] ?? PythonException;
}
