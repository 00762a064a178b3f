import { forAll } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { kwargs, PyValue } from '../src/index.ts';
import { py } from './python.ts';

const back = (value) => py.toPython(value).toJS();

test.each([
  ['None', null],
  ['True', true],
  ['-1', -1],
  ['9007199254740991', 2 ** 53 - 1],
  ['9007199254740992', 2n ** 53n],
  ['-9007199254740992', -(2n ** 53n)],
  ['1152921504606846976', 2n ** 60n],
  ['-9223372036854775809', -(2n ** 63n) - 1n],
  ['1.152921504606847e+18', 2 ** 60],
  ['-0.0', -0],
  ["[[nan], {'a': -inf}, inf]", [[NaN], { a: -Infinity }, Infinity]],
  ['(1-2j)', { re: 1, im: -2 }],
  ["{'re': 1, 'im': 2, 'k': 3}", { re: 1, im: 2, k: 3 }],
  ["'\\ufeffa\\x00é😀\\ud800'", '\ufeffa\0é😀\ud800'],
  ["''", ''],
  ["b'\\x00\\xff'", Uint8Array.of(0, 255)],
  ["b''", new Uint8Array()],
  ['{1, 2}', new Set([1, 2])],
  [
    '{(1, (2,)): 3, frozenset({4}): None}',
    new Map([
      [[1, [2]], 3],
      [new Set([4]), null],
    ]),
  ],
])('%s crosses both ways', (repr, value) => {
  expect(py.toPython(value).repr()).toBe(repr);
  expect(py.eval(repr, { nan: NaN, inf: Infinity }).toJS()).toEqual(value);
});

test('any nested value returns unchanged', async () => {
  const text = fc.array(fc.nat(0xffff)).map((units) => String.fromCharCode(...units));
  const huge = fc.bigInt({ min: 2n ** 53n, max: 2n ** 300n });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        fc.double(),
        fc.maxSafeInteger(),
        huge,
        huge.map((n) => -n),
        text,
        fc.boolean(),
        fc.uint8Array(),
      ),
      fc.array(tie('value')),
      fc.dictionary(text, tie('value'), { noNullPrototype: true }),
      fc.uniqueArray(text).map((items) => new Set(items)),
    ),
  }));
  await forAll(value, (item) => expect(back(item)).toEqual(item), 300);
});

test('long integers, strings and bytes cross whole', () => {
  expect(py.eval('n == 7 ** 20000', { n: 7n ** 20000n }).toJS()).toBe(true);
  expect(py.eval('-(7 ** 20000)').toJS() === -(7n ** 20000n)).toBe(true);
  const text = 'é\0😀'.repeat(1e6);
  expect(back(text) === text).toBe(true);
  expect(Buffer.from(text).equals(back(Buffer.from(text)))).toBe(true);
});

test('a float stays a float while it is held', () => {
  expect(py.eval('repr(x)', { x: py.eval('2.0') }).toJS()).toBe('2.0');
  expect([py.float(2).repr(), py.toPython(2).repr()]).toEqual(['2.0', '2']);
});

test('NumPy scalars and subclasses convert as their plain values', () => {
  py.run(`
    import collections, enum, numpy as np
    class Colour(str, enum.Enum):
        RED = 'red'`);
  const values = py.eval(`[
    np.int64(1), np.uint64(2**64 - 1), np.float32(0.5), np.float64(2), np.bool_(True), np.complex64(1j),
    np.str_('s'), np.bytes_(b'b'), Colour.RED, enum.IntEnum('E', 'A').A,
    collections.namedtuple('P', 'x y')(1, 2), collections.OrderedDict(a=1),
    np.array(['a', 'bc']), np.array([None, 1]), np.array(np.int8(3), dtype=object)]`);
  expect(values.toJS()).toEqual([
    1,
    2n ** 64n - 1n,
    0.5,
    2,
    true,
    { re: 0, im: 1 },
    's',
    Uint8Array.of(98),
    'red',
    1,
    [1, 2],
    { a: 1 },
    ['a', 'bc'],
    [null, 1],
    3,
  ]);
});

test.each([
  'object()',
  'range(3)',
  "np.datetime64('2020')",
  "np.zeros(2, 'M8[s]')",
  'np.ma.array([1], mask=[1])',
  "np.zeros(2, 'i4,f8')",
])('%s stays a PyValue', (code) => {
  expect(py.eval(`[${code}]`, { np: py.importModule('numpy') }).toJS()[0]).toBeInstanceOf(PyValue);
});

test('a dict is an object or a Map, and __proto__ is an ordinary key', () => {
  const dict = py.eval("{'__proto__': {'x': 1}, '1': 2}");
  expect(Object.keys(dict.toJS())).toEqual(['1', '__proto__']);
  expect(dict.toJS().x).toBeUndefined();
  expect([...dict.toJS({ dict: 'map' }).keys()]).toEqual(['__proto__', '1']);
  expect(() => dict.toJS({ dict: 'list' })).toThrow(/dict must be one of/);
});

test('cycles and sharing are kept', () => {
  const ring = { items: [] };
  ring.items.push(ring, ring.items);
  expect(py.eval("r['items'][0] is r and r['items'][1] is r['items']", { r: ring }).toJS()).toBe(
    true,
  );
  const copy = back(ring);
  expect(copy.items[0]).toBe(copy);
  py.run('import collections\nd = collections.OrderedDict(); d["d"] = d');
  const ordered = py.get('d').toJS();
  expect(ordered.d).toBe(ordered);
});

test('deep nesting is refused before the stack overflows', () => {
  const nest = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 0);
  expect(back(nest(500)).flat(Infinity)).toEqual([0]);
  expect(() => py.toPython(nest(1e5))).toThrow(/nested more than 500 deep/);
  py.run("deep = 0\nfor _ in range(10_000): deep = {'a': deep}");
  expect(() => py.get('deep').toJS()).toThrow(/nested more than 500 deep/);
  py.run('import numpy as np\nown = np.empty((), object); own[()] = own');
  expect(() => py.get('own').toJS()).toThrow(/nested more than 500 deep/);
  const key = [];
  key.push(key);
  expect(() => py.toPython(new Set([key]))).toThrow(/nested more than 500 deep/);
});

test('only kwargs() makes keyword arguments', () => {
  const show = py.compileLambda('lambda *args, **kwargs: repr((args, kwargs))');
  expect(show.call({ a: 1 }).toJS()).toBe("(({'a': 1},), {})");
  expect(show.call(Uint8Array.of(65)).toJS()).toBe("((b'A',), {})");
  expect(show.call(1, kwargs({ a: null, b: undefined })).toJS()).toBe("((1,), {'a': None})");
  expect(() => show.call(kwargs({}), 1)).toThrow(/must be the last argument/);
  expect(() => kwargs([1])).toThrow(TypeError);
});

test('a value with no counterpart is refused by name', () => {
  expect(() => py.toPython([new Date()])).toThrow(/an instance of Date.*registerConverter/);
  expect(() => py.toPython(Symbol())).toThrow(TypeError);
});

test('converters come before the defaults, at any depth, until removed', () => {
  const Fraction = py.importModule('fractions').get('Fraction');
  class Ratio {
    constructor(
      public p,
      public q,
    ) {}
  }
  const removers = [
    py.registerConverter({
      handles: (value) => value instanceof Ratio,
      toPython: ({ p, q }) => Fraction.call(p, q),
      pythonType: Fraction,
      fromPython: (value) => new Ratio(...value.callMethod('as_integer_ratio').toJS()),
    }),
    py.registerConverter({
      pythonType: py.get('float'),
      fromPython: (value) => `${value.toJS()}f`,
    }),
  ];
  expect(py.eval('[sum(xs)]', { xs: [new Ratio(1, 2), new Ratio(1, 3)] }).toJS()).toStrictEqual([
    new Ratio(5, 6),
  ]);
  expect(py.eval('0.5').toJS()).toBe('0.5f');
  for (const remove of removers) remove();
  expect(py.eval('0.5').toJS()).toBe(0.5);
  expect(() => py.registerConverter({ handles: () => true })).toThrow(/needs handles and toPython/);
  expect(() => py.registerConverter({ pythonType: py.eval('1'), fromPython() {} })).toThrow(
    /isinstance/,
  );
});

test("a dict whose keys are NumPy's strings becomes an object", () => {
  const counts = py.eval(
    "dict(zip(*__import__('numpy').unique(['a', 'b', 'a'], return_counts=True)))",
  );
  expect(counts.toJS()).toEqual({ a: 2, b: 1 });
});

test('a NaN keeps its identity, by which a dict finds it', () => {
  const nan = py.importModule('math').get('nan');
  expect(py.eval("{__import__('math').nan: 1}").getItem(nan).toJS()).toBe(1);
});
