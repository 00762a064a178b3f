import { inspect } from 'node:util';
import { array, ValueError } from '@ndkit/ndarray-core';
import { expect, test } from 'vitest';
import {
  KeyError,
  kwargs,
  PyClass,
  PyDict,
  PyFunction,
  PyList,
  PyModule,
  PySet,
  PyTuple,
  PyValue,
} from '../src/index.ts';
import { py } from './python.ts';

// biome-ignore format: a table
const BINARY = {
  add: '+', sub: '-', mul: '*', truediv: '/', floordiv: '//', mod: '%', pow: '**',
  and: '&', or: '|', xor: '^', lshift: '<<', rshift: '>>',
};

test.each(Object.entries(BINARY))('%s and its in-place form are %s', (name, symbol) => {
  const expected = py.eval(`(-45) ${symbol} 6`).repr();
  const value = py.toPython(-45);
  expect(value[name](6).repr()).toBe(expected);
  expect(value[`i${name}`](6)).toBe(value);
  expect(value.repr()).toBe(expected);
});

test.each(Object.entries({ eq: '==', ne: '!=', lt: '<', le: '<=', gt: '>', ge: '>=' }))(
  '%s is %s',
  (name, symbol) => {
    for (const other of [1, 2, 3]) {
      const expected = py.eval(`2 ${symbol} ${other}`).toJS();
      expect([py.toPython(2)[name](other), py.toPython(2).compare(symbol, other).toJS()]).toEqual([
        expected,
        expected,
      ]);
    }
  },
);

test('unary and array operators', () => {
  const x = py.toPython(-3);
  expect([x.neg(), x.pos(), x.invert(), x.abs()].map((v) => v.toJS())).toEqual([3, -3, 2, 3]);
  expect([x.bool(), x.not()]).toEqual([true, false]);
  const m = array([
    [1, 1],
    [0, 1],
  ]);
  expect(py.toPython(m).matmul(m).compare('>', 1).toJS().tolist()).toEqual([
    [false, true],
    [false, false],
  ]);
  py.toPython(m).imatmul(m.copy()).imul(2);
  expect(m.tolist()).toEqual([
    [2, 4],
    [0, 2],
  ]);
});

test('attributes, items and descriptions', () => {
  const object = py.importModule('types').callMethod('SimpleNamespace');
  object.setAttr('é', [1, 2]);
  const list = object.getAttr('é');
  list.setItem(0, 'a');
  list.delItem(-1);
  expect([object.repr(), list.len(), list.getItem(0).str(), list.contains('a')]).toEqual([
    "namespace(é=['a'])",
    1,
    'a',
    true,
  ]);
  expect([list.pyType().is(py.get('list')), list.isInstance(py.get('dict'))]).toEqual([
    true,
    false,
  ]);
  expect([`${list}`, inspect(list)]).toEqual(["['a']", "PyValue(['a'])"]);
  object.delAttr('é');
  expect(() => object.getAttr('é')).toThrow(/AttributeError/);
  expect(() => object.callMethod()).toThrow(/name must be a string/);
  expect(() => new PyValue()).toThrow(/not with new/);
});

test('iteration is lazy, and passes on an exception', () => {
  const [first, second] = py.importModule('itertools').callMethod('count', 5);
  expect([first.toJS(), second.toJS()]).toEqual([5, 6]);
  expect(() => [...py.eval('(1 / x for x in [1, 0])')]).toThrow(/ZeroDivisionError/);
});

test('wrappers check the kind', () => {
  const Fraction = py.importModule('fractions').get('Fraction').as(PyClass);
  expect([Fraction.name, Fraction.call(2, 6).str(), Fraction.as(PyFunction).name]).toEqual([
    'Fraction',
    '1/3',
    'Fraction',
  ]);
  for (const Wrapper of [PyModule, PyFunction, PyClass, PyTuple, PyList, PyDict, PySet]) {
    expect(() => py.eval('1').as(Wrapper)).toThrow(/expected a Python \w+; got int/);
  }
});

test('tuples and lists', () => {
  const tuple = py.tuple([1, 2, 3]);
  expect([
    tuple.size,
    tuple.get(-1).toJS(),
    tuple.get({ start: 1 }).repr(),
    tuple.contains(4),
  ]).toEqual([3, 3, '(2, 3)', false]);
  const list = py.toPython([0, 1]).as(PyList);
  list.append(2);
  list.extend(tuple);
  list.insert(0, 'a');
  list.set(1, 'b');
  list.set({ start: 2, stop: 4 }, ['c']);
  expect(list.get({ step: -1 }).toJS()).toEqual([3, 2, 1, 'c', 'b', 'a']);
  list.remove(0);
  list.remove({ start: 2 });
  expect(list.toJS()).toEqual(['b', 'c']);
  list.clear();
  expect(() => list.get(0)).toThrow(/IndexError/);
});

test('dicts and sets', () => {
  const dict = py.toPython({ a: 1 }).as(PyDict);
  dict.set([1, 2], [3]);
  const copy = dict.copy();
  dict.del('a');
  expect([dict.repr(), dict.contains([1, 2]), copy.size, copy.get('a').toJS()]).toEqual([
    '{(1, 2): [3]}',
    true,
    2,
    1,
  ]);
  dict.clear();
  expect(() => dict.del('a')).toThrow(KeyError);
  const set = py.toPython(new Set([1])).as(PySet);
  set.add([2]);
  set.discard(1);
  expect([set.size, set.contains([2]), set.pop().repr()]).toEqual([1, true, '(2,)']);
  set.add(1);
  set.clear();
  expect(() => set.pop()).toThrow(KeyError);
});

test('a proxy reads like Python', async () => {
  const np = await py.importModule('numpy').proxy();
  expect(np.linalg.norm(array([3, 4])).toJS()).toBe(5);
  const x = np.arange(3, kwargs({ dtype: np.int8 }));
  x[-1] = 9;
  expect([x[2].toJS(), `${x.dtype.name}`, [...x].length, 'shape' in x]).toEqual([
    9,
    'int8',
    3,
    true,
  ]);
  expect(inspect(x)).toBe(inspect(x.$));
  expect(() => np.nothing).toThrow(/AttributeError/);
});

test('`using` releases at once, and a later use throws', () => {
  py.run('class Thing: pass');
  let watcher: PyValue;
  let escaped: PyValue;
  {
    using thing = py.eval('Thing()');
    watcher = py.importModule('weakref').callMethod('ref', thing);
    escaped = thing;
  }
  expect(watcher.call().toJS()).toBeNull();
  const number = py.eval('1');
  number.release();
  for (const value of [escaped, number]) {
    value.release();
    expect(() => value.toJS()).toThrow(ValueError);
    expect(() => py.toPython([value])).toThrow(/released/);
    expect(inspect(value)).toBe('PyValue(released)');
  }
});

test('a value may be released in the midst of its own call', () => {
  const list = py.toPython([2, 1]);
  expect(list.callMethod('sort', kwargs({ key: (x) => list.release() ?? x })).toJS()).toBeNull();
});
