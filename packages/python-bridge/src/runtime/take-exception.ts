import { toPlainJS } from '../convert/to-js.ts';
import type { Address } from '../embed/c-api.ts';
import { exceptionClass, PythonException } from '../errors.ts';
import { PyValue } from '../values/value.ts';
import type { Runtime } from './runtime.ts';

type Description = [type: string, message: string, traceback: string, bases: string[]];

let isDescribing = false;

function fetchException(runtime: Runtime): Address {
  const { api } = runtime;
  const [type, value, traceback]: [Address][] = [[0], [0], [0]];
  api.PyErr_Fetch(type, value, traceback);
  api.PyErr_NormalizeException(type, value, traceback);
  if (traceback[0] !== 0) api.PyException_SetTraceback(value[0], traceback[0]);
  for (const [address] of [type, value, traceback]) if (address !== 0) runtime.own(address);
  return value[0];
}

/** The bridge's own calls would fill Node's ten frames, and leave out the caller's. */
function withLongerStack(create: () => Error): Error {
  const limit = Error.stackTraceLimit;
  Reflect.set(Error, 'stackTraceLimit', 2 * limit);
  try {
    return create();
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit);
  }
}

/** Clears Python's pending exception, and returns what to throw for it. */
export function takeException(runtime: Runtime): unknown {
  const { api } = runtime;
  const exception = fetchException(runtime);
  if (exception === 0) return new PythonException('SystemError', 'a call failed with no exception');
  const value = new PyValue(runtime, exception);
  // With no stack or memory left, describing the exception fails too; its type must do then.
  const bare = (): PythonException => {
    const type = runtime.attribute(runtime.own(api.PyObject_Type(exception)), '__name__');
    return new PythonException(toPlainJS(runtime, type), '', '', value);
  };
  if (isDescribing) return new PythonException('Exception', 'raised while describing another');
  isDescribing = true;
  try {
    const described = runtime.apply('_ndkit.describe_error', exception);
    const description = toPlainJS<number | Description>(runtime, described);
    if (typeof description === 'number') {
      value.release();
      return runtime.pins.get(description);
    }
    const [type, message, traceback, bases] = description;
    return withLongerStack(() => new (exceptionClass(bases))(type, message, traceback, value));
  } catch {
    return bare();
  } finally {
    isDescribing = false;
  }
}
