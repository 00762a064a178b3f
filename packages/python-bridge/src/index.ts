export type { TypeConverter } from './convert/converter.ts';
export type { ToJSOptions } from './convert/to-js.ts';
export {
  BufferError,
  ImportError,
  KeyError,
  NotImplementedError,
  PythonException,
} from './errors.ts';
export { Interpreter, type StartOptions } from './interpreter.ts';
export { SubInterpreter } from './sub-interpreter.ts';
export { PyArray } from './values/array.ts';
export { type Bounds, PyDict, PyList, PySet, PyTuple } from './values/collections.ts';
export { PyClass, PyFunction, PyModule } from './values/definitions.ts';
export { type Kwargs, kwargs } from './values/kwargs.ts';
export type { Comparison } from './values/operators.ts';
export type { PyProxy } from './values/proxy.ts';
export { PyValue } from './values/value.ts';
