import { add, arange, array, frombuffer, scope, zeros } from '@ndkit/ndarray-core';
import { arrays, expectSame, forAll, numpy } from '@ndkit/testkit';
import { expect, test } from 'vitest';
import { BufferError, kwargs, PyArray } from '../src/index.ts';
import { py } from './python.ts';

py.run('import array, numpy as np');

test('every dtype and layout arrives as NumPy sees it, and returns on the same buffer', async () => {
  const code = '[a.dtype.type.__name__, list(a.shape), a.tobytes().hex()]';
  await forAll(
    arrays(),
    async (a) => {
      const sent = py.toPython(a);
      expect(py.eval(code, { a: sent }).toJS()).toEqual(await numpy(code, { a }));
      expect(py.eval('a.flags.writeable', { a: sent }).toJS()).toBe(a.flags.writeable);
      const returned = sent.toJS();
      expectSame(returned, a);
      expect(returned.flags.writeable).toBe(a.flags.writeable);
      if (a.size > 0) expect(returned.data.buffer).toBe(a.data.buffer);
    },
    300,
  );
});

test("every dtype and layout of Python's own memory is shared", async () => {
  await forAll(
    arrays({ shape: [4, 3] }),
    (a) => {
      const theirs = py.eval('a.copy()[::-2].T', { a });
      const ours = theirs.toJS();
      expectSame(ours, py.eval('a[::-2].T', { a }).toJS());
      ours.fill(1);
      expect(py.eval('(t == 1).all()', { t: theirs }).toJS()).toBe(true);
    },
    60,
  );
});

test('writes by Python are seen, in tiny arrays and typed arrays too', () => {
  for (const length of [1, 8, 100, 1000]) {
    const [a, typed] = [zeros([length]), new Int32Array(length)];
    py.run`${a}[-1] = 5; ${typed}[-1] = 6`;
    expect([a.item(-1), typed.at(-1)]).toEqual([5, 6]);
  }
});

test('read-only memory stays read-only', () => {
  const frozen = frombuffer(new Float64Array(2), { writeable: false });
  expect(() => py.run`${frozen}[0] = 1`).toThrow(/read-only/);
  expect(() => py.run`${frozen}.flags.writeable = True`).toThrow(/WRITEABLE/);
  expect(() => py.eval('np.broadcast_to(1.0, 3)').toJS().fill(0)).toThrow(/read-only/);
  expect(() => py.eval("b'ab'").toNDArray().fill(0)).toThrow(/read-only/);
});

test('views of one Python array are known to overlap', () => {
  py.run('x = np.arange(50_000.0)');
  add(py.eval('x[:-1]').toJS(), 0, { out: py.eval('x[1:]').toJS() });
  expect(py.eval('(x[1:] == np.arange(49_999)).all()').toJS()).toBe(true);
});

test('scope does not recycle what Python holds', () => {
  scope(() => py.set('held', arange(1000)));
  scope(() => void arange(1000).fill(-1));
  expect(py.eval('held.sum()').toJS()).toBe(499500);
  const gone = [];
  scope(() => void gone.push(arange(3)));
  expect(() => py.toPython(gone)).toThrow(/released/);
});

test('a lent buffer cannot be transferred away, and a resizable one is copied', () => {
  const data = Float64Array.of(1, 2);
  const sent = py.toPython(data);
  try {
    structuredClone(data, { transfer: [data.buffer] });
  } catch (error) {
    expect(error.name).toBe('DataCloneError'); // Node 21 and later refuse; Node 20 copies.
  }
  expect(data.length).toBe(2);
  expect(sent.toJS().tolist()).toEqual([1, 2]);
  const buffer = new ArrayBuffer(16, { maxByteLength: 16 });
  const copied = py.toPython(new Float64Array(buffer).fill(3));
  buffer.resize(0);
  expect(copied.toJS().tolist()).toEqual([3, 3]);
});

test.each([
  ["np.arange(3, dtype='>i4')", array([0, 1, 2], { dtype: 'int32' })],
  ["np.array([1 + 2j], dtype='>c8')", array([{ re: 1, im: 2 }], { dtype: 'complex64' })],
  ["np.array([(1, 2.5), (3, 4.5)], dtype='i1,f8')['f1']", array([2.5, 4.5])],
  ['np.frombuffer(bytes(17), offset=1)', zeros([2])],
  [
    "np.arange(5.0)[1:].view('c16')",
    array([
      { re: 1, im: 2 },
      { re: 3, im: 4 },
    ]),
  ],
  [
    'np.lib.stride_tricks.sliding_window_view(np.arange(3), 2)',
    array([
      [0n, 1n],
      [1n, 2n],
    ]),
  ],
  ['np.zeros((0, 3))', zeros([0, 3])],
  ["array.array('h', [1, -2])", array([1, -2], { dtype: 'int16' })],
  ["bytearray(b'a')", array([97], { dtype: 'uint8' })],
])('%s converts', (code, expected) => expectSame(py.eval(code).toJS(), expected));

test('Python cannot resize memory that an NDArray views', () => {
  const bytes = py.eval('bytearray(8)');
  const view = bytes.toJS();
  expect(() => bytes.callMethod('extend', [1])).toThrow(BufferError);
  expect(view.size).toBe(8);
});

test('what has no dtype or no buffer is a BufferError', () => {
  expect(() => py.eval("np.zeros(1, 'i4,i4')").toNDArray()).toThrow(BufferError);
  expect(() => py.eval('[1]').toNDArray()).toThrow(/list offers no buffer/);
});

test('PyArray reads and writes elements', () => {
  const a = py.eval('np.arange(6).reshape(2, 3)').as(PyArray);
  expect([a.ndim, a.size, a.shape, a.dtype]).toEqual([2, 6, [2, 3], 'int64']);
  a.set([1, 0], 9);
  expect([a.get([1, 0]), a.array().item(1, 0), [...a.values()]]).toEqual([
    9,
    9,
    [0, 1, 2, 9, 4, 5],
  ]);
  expect(() => a.get(0)).toThrow(/expected 2 indices/);
  expect(() => a.get([2, 0])).toThrow(/out of bounds/);
  expect(py.eval("array.array('d', [1.5])").as(PyArray).get(0)).toBe(1.5);
});

test('SciPy minimises a JS function, on this thread and on another', async () => {
  const optimize = py.importModule('scipy.optimize');
  const bowl = (x) => (x.item(0) - 1) ** 2 + (x.item(1) + 2) ** 2;
  const args = ['minimize', bowl, zeros([2]), kwargs({ method: 'BFGS' })];
  for (const result of [optimize.callMethod(...args), await optimize.callMethodAsync(...args)]) {
    const { x, success } = result.toJS();
    expect([success, ...x.tolist()]).toEqual([true, expect.closeTo(1, 4), expect.closeTo(-2, 4)]);
  }
  expect(optimize.callMethod('brentq', Math.cos, 0, 2).toJS()).toBeCloseTo(Math.PI / 2, 10);
});
