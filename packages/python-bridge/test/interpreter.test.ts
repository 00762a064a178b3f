import { expect, test } from 'vitest';
import {
  BufferError,
  ImportError,
  Interpreter,
  KeyError,
  kwargs,
  NotImplementedError,
  PythonException,
} from '../src/index.ts';
import { py, thrownBy } from './python.ts';

test('start gives the one interpreter, with the packages of its environment', () => {
  expect(Interpreter.start()).toBe(py);
  expect(py.eval('1').interpreter).toBe(py);
  expect(py.importModule('sys').get('prefix').str()).toMatch(/\.venv$/);
  expect(() => Interpreter.start({ path: 'x' })).toThrow(/no option 'path'/);
  expect(() => new Interpreter()).toThrow(/Interpreter.start/);
});

test('globals are set, read and deleted, with the built-ins behind them', () => {
  py.set('answer', 42);
  expect([
    py.get('answer').toJS(),
    py.compileLambda('lambda x,: x + answer').call(1).toJS(),
  ]).toEqual([42, 43]);
  py.del('answer');
  expect(() => py.get('answer')).toThrow(KeyError);
  expect(() => py.del('answer')).toThrow(KeyError);
  expect(py.get('len').call('abc').toJS()).toBe(3);
  expect(() => py.compileLambda('1')).toThrow(/expected a lambda/);
});

test('variables reach nested scopes and do not leak, while assignments are global', () => {
  py.run(
    `
    from math import *
    scaled: list = [step * i for i in range(3)]
    count = 0
    def bump():
        global count
        count += step
    class Point:
        x: int = step`,
    { step: 2 },
  );
  py.run('bump(); bump()');
  expect(py.eval('scaled, count, floor(2.5), Point.x').toJS()).toEqual([[0, 2, 4], 4, 2, 2]);
  expect(() => py.get('step')).toThrow(KeyError);
  py.run('', { unused: 1 });
  expect(() => py.run('return x', { x: 1 })).toThrow(/SyntaxError/);
  expect(() => py.eval('1', { 'a=print()': 1 })).toThrow(/cannot name a Python variable/);
});

test('a template passes values as objects, never as source', () => {
  const text = "'); raise SystemExit #\n{0}";
  expect(py.eval`${text} + '\n'`.toJS()).toBe(`${text}\n`);
  expect(py.eval`f"<{${text}}>"`.toJS()).toBe(`<${text}>`);
  py.run`
    def later():
        return ${text}`;
  expect(py.eval`later(), ${1}`.toJS()).toEqual([text, 1]);
  expect(() => py.eval`'${text}'`).toThrow(/cannot be in a string/);
});

test('modules come from source or bytecode, and a failed one replaces nothing', () => {
  const module = py.createModule('def double(x): return 2 * x', { name: 'doubling' });
  expect(py.importModule('doubling').is(module)).toBe(true);
  expect(() => py.createModule('1 / 0', { name: 'doubling' })).toThrow(/ZeroDivisionError/);
  expect(py.importModule('doubling').callMethod('double', 4).toJS()).toBe(8);
  expect(py.createModule('').name).not.toBe(py.createModule('').name);
  py.run('import importlib.util, marshal');
  const pyc = py
    .eval("importlib.util.MAGIC_NUMBER + bytes(12) + marshal.dumps(compile('x = 7', 'm', 'exec'))")
    .toJS();
  expect(py.createModule(pyc).get('x').toJS()).toBe(7);
  expect(() => py.createModule(pyc.subarray(1))).toThrow(ImportError);
  expect(() => py.createModule(pyc.subarray(0, 20))).toThrow(PythonException);
  expect(py.importModule('os.path').hasAttr('join')).toBe(true);
});

test('load reads a pickle', () => {
  const pickle = py
    .importModule('pickle')
    .callMethod('dumps', { a: [1] })
    .toJS();
  expect(py.load(pickle).toJS()).toEqual({ a: [1] });
  expect(() => py.load('text')).toThrow(TypeError);
});

test.each([
  ['import no_such_module', ImportError, 'ModuleNotFoundError'],
  ['{}[1]', KeyError, 'KeyError'],
  ['raise BufferError', BufferError, 'BufferError'],
  ['raise NotImplementedError', NotImplementedError, 'NotImplementedError'],
  ['raise SystemExit(3)', PythonException, 'SystemExit'],
  ['raise KeyboardInterrupt', PythonException, 'KeyboardInterrupt'],
  ['1 +', PythonException, 'SyntaxError'],
  ['def f(): f()\nf()', PythonException, 'RecursionError'],
  ['class Odd(Exception):\n def __str__(self): 1 / 0\nraise Odd', PythonException, 'Odd'],
])('%j throws its class', (code, Class, type) => {
  const error = thrownBy(() => py.run(code));
  expect([error.constructor, error.name, error.type]).toEqual([Class, Class.name, type]);
  expect(error).toBeInstanceOf(PythonException);
});

test('an exception has its message, traceback and object', () => {
  const module = py.createModule('def fail():\n    raise ValueError("bad", 2)', {
    name: 'failing',
  });
  const error = thrownBy(() => module.callMethod('fail'));
  expect(error.message).toBe("ValueError: ('bad', 2)");
  expect(error.traceback).toContain('File "<failing>", line 2, in fail');
  expect(thrownBy(() => py.eval('1 / 0')).traceback).toMatch(/^Traceback.*\n {2}File "<string>"/);
  expect(error.value.getAttr('args').toJS()).toEqual(['bad', 2]);
});

test('a JS function takes converted arguments, keywords last, and returns as itself', () => {
  const echo = (...args) => args;
  expect(py.eval`${echo}(1, 'a', key=None)`.toJS()).toEqual([1, 'a', { key: null }]);
  expect(py.toPython(echo).toJS()).toBe(echo);
  expect(
    py
      .get('sorted')
      .call([1, 3, 2], kwargs({ key: (x) => -x }))
      .toJS(),
  ).toEqual([3, 2, 1]);
});

test('exceptions pass through the other language as themselves', () => {
  const mine = new RangeError('mine');
  const fail = () => {
    throw mine;
  };
  expect(thrownBy(() => py.eval`${fail}()`)).toBe(mine);
  const { catching } = py
    .createModule(`
    def catching(f):
        try: f()
        except Exception as error: return repr(error.args[0]), type(error).__name__`)
    .proxy();
  expect(catching(fail).toJS()).toEqual(["'RangeError: mine'", 'JsError']);
  expect(catching(() => py.eval('{}[5]')).toJS()).toEqual(['5', 'KeyError']);
});

test('endless recursion through both languages is an error', () => {
  const bounce = py.compileLambda('lambda f: f()');
  const again = () => bounce.call(again);
  expect(again).toThrow(/nested more than 100 deep/);
});

test('callAsync leaves the event loop free, and settles with the result or the exception', async () => {
  const event = py.importModule('threading').callMethod('Event');
  const waiting = event.callMethodAsync('wait');
  setTimeout(() => event.callMethod('set'), 5);
  expect((await waiting).toJS()).toBe(true);
  const square = py.compileLambda('lambda x, *, f: f(x) ** 2');
  const calls = Array.from({ length: 50 }, (_, i) =>
    square.callAsync(i, kwargs({ f: (x) => x + 1 })),
  );
  expect((await Promise.all(calls)).map((value) => value.toJS())).toEqual(
    calls.map((_, i) => (i + 1) ** 2),
  );
  await expect(py.importModule('sys').callMethodAsync('exit')).rejects.toMatchObject({
    type: 'SystemExit',
  });
  await expect(square.callAsync(Symbol())).rejects.toThrow(TypeError);
});

test('Python threads run between calls, and may call JS', async () => {
  const heard = await new Promise((resolve) => {
    py.importModule('threading').callMethod('Timer', 0.01, resolve, ['tick']).callMethod('start');
  });
  expect(heard).toBe('tick');
});

test('a synchronous call that waits for a thread that waits for JS fails and does not hang', async () => {
  const { inPool } = py
    .createModule(`
    from concurrent.futures import ThreadPoolExecutor
    def inPool(f):
        with ThreadPoolExecutor() as pool: return pool.submit(f).result()`)
    .proxy();
  expect(() => inPool(() => 1)).toThrow(/start that call with callAsync/);
  expect((await inPool.$.callAsync(() => 1)).toJS()).toBe(1);
});

test('code with variables may import from __future__, and use names that Python normalises', () => {
  py.run('from __future__ import annotations\ndef scaled(x: Unknown): return x * \u00b5', {
    '\u00b5': 3,
  });
  expect(py.eval('scaled(2)').toJS()).toBe(6);
});

test("an exception's stack reaches the caller", () => {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 10;
  const { stack } = thrownBy(() => py.tuple([]).get(0));
  expect(Error.stackTraceLimit).toBe(10);
  Error.stackTraceLimit = limit;
  expect(stack).toContain('interpreter.test.ts');
});
