import { AxisError, IndexError, OverflowError, ValueError } from '@ndkit/ndarray-core';
import { LinAlgError } from '@ndkit/polynomial';
import { PythonException } from '@ndkit/python-bridge';

/**
 * The scheduler cannot be reached or was lost, or the cluster is closed.
 *
 * @example
 * try { await total.collect(); } catch (error) { if (error instanceof ConnectionError) retry(); }
 */
export class ConnectionError extends Error {
  override name = 'ConnectionError';
}

/**
 * A name is registered already, or is not registered.
 *
 * @example
 * await cluster.attach('unknown'); // rejects with a RegistrationError
 */
export class RegistrationError extends Error {
  override name = 'RegistrationError';
}

/**
 * More than `maxTransferBytes` would have moved. Nothing has.
 *
 * @example
 * await cluster.arange(1e10).collect(); // rejects with a TransferLimitError
 */
export class TransferLimitError extends RangeError {
  override name = 'TransferLimitError';
}

const CLASSES: Record<string, new (message: string, options: ErrorOptions) => Error> = {
  AxisError,
  CommClosedError: ConnectionError,
  ConnectionError,
  IndexError,
  LinAlgError,
  OverflowError,
  RegistrationError,
  TransferLimitError,
  TypeError,
  UFuncTypeError: TypeError,
  ValueError,
};

/** The error that the local packages would throw for a Python exception, where they have one. */
export function translate(error: unknown): unknown {
  if (!(error instanceof PythonException) || !Object.hasOwn(CLASSES, error.type)) return error;
  return new CLASSES[error.type](error.message.slice(`${error.type}: `.length), { cause: error });
}
