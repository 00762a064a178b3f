import type { NDArray } from '@ndkit/ndarray-core';
import { expectTypeOf } from 'vitest';
import {
  Interpreter,
  type PyFunction,
  PyList,
  type PyModule,
  type PyProxy,
  type PyValue,
  SubInterpreter,
} from '../src/index.ts';

const py = Interpreter.start();
const value = py.eval`${1} + 1`;

expectTypeOf(value).toEqualTypeOf<PyValue>();
expectTypeOf(py.importModule('math')).toEqualTypeOf<PyModule>();
expectTypeOf(py.compileLambda('lambda: 1')).toEqualTypeOf<PyFunction>();
expectTypeOf(value.toJS()).toBeUnknown();
expectTypeOf(value.toJS<number[]>()).toEqualTypeOf<number[]>();
expectTypeOf(value.toNDArray()).toEqualTypeOf<NDArray>();
expectTypeOf(value.callAsync()).toEqualTypeOf<Promise<PyValue>>();
expectTypeOf(value.as(PyList).iadd([1])).toEqualTypeOf<PyList>();
expectTypeOf(value.lt(1)).toBeBoolean();
expectTypeOf(value.proxy().linalg.norm([1]).toJS<number>()).toBeNumber();
expectTypeOf(value.proxy().$).toEqualTypeOf<PyValue>();
value.proxy().apply(1, 2, 3).name satisfies PyProxy;
expectTypeOf(new SubInterpreter(py)).toExtend<Interpreter & Disposable>();

py.registerConverter({
  handles: (item) => item instanceof Date,
  toPython: (date: Date) => date.getTime(),
});
