// What must hold on every supported Python, with NumPy or without.
import assert from 'node:assert/strict';
import { array, frombuffer, scope, zeros } from '@ndkit/ndarray-core';
import { DTYPES } from '@ndkit/ndarray-core/kernel';
import { Interpreter, KeyError, NotImplementedError, SubInterpreter } from '../../src/index.ts';
import { collect } from './collect.ts';

async function exercise(py) {
  const nested = {
    a: [2n ** 70n, NaN, '\0😀\ud800', new Set([1]), Uint8Array.of(1)],
    z: { re: 1, im: 2 },
  };
  assert.deepEqual(py.eval`${nested}`.toJS(), nested);
  assert.throws(() => py.eval('{}[1]'), KeyError);
  py.run('from math import *\nys = [k * i for i in range(2)]', { k: 3 });
  assert.deepEqual(py.get('ys').toJS(), [0, 3]);
  assert.equal((await py.compileLambda('lambda f: f(1)').callAsync((x) => x + 1)).toJS(), 2);

  for (const dtype of DTYPES) {
    const a = array([
      [1, 0, 1],
      [0, 0, 1],
    ]).astype(dtype).T;
    const returned = py.toPython(a).toJS();
    assert.deepEqual([returned.dtype, returned.tolist()], [dtype, a.tolist()]);
    assert.equal(returned.data.buffer, a.data.buffer);
  }
  const reversed = frombuffer(Float64Array.of(1, 2, 3), { shape: [3], strides: [-1], offset: 2 });
  py.run`${reversed}[0] = 7.0`;
  assert.deepEqual(py.eval`${reversed}.tolist()`.toJS(), [7, 2, 1]);

  // Each side holds only a view derived from the other's memory, and large blocks are unmapped when freed.
  await collect();
  const before = py.liveReferences;
  scope(() => py.run`tail = ${zeros([5e6]).fill(4)}[-2:]`);
  const held = [py.eval("memoryview(bytearray(b'x') * 40_000_000)[-2:]").toJS()];
  await collect();
  py.importModule('gc').callMethod('collect');
  assert.deepEqual(py.eval('tail.tolist()').toJS(), [4, 4]);
  assert.deepEqual(held.pop().tolist(), [120, 120]);
  assert.equal(py.liveReferences.js, before.js + 1);
  py.del('tail');
  await collect();
  assert.deepEqual(py.liveReferences, before);

  // Recursion in C stops at Python's limit, before the stack ends.
  py.run('deep = []\nfor _ in range(100_000): deep = [deep]');
  assert.throws(() => py.get('deep').repr(), /RecursionError/);
  py.del('deep');
}

async function exerciseSubInterpreters(py) {
  const [one, other] = [new SubInterpreter(py), new SubInterpreter(py)];
  await exercise(one);
  one.set('only', 1);
  assert.throws(() => other.get('only'), KeyError);
  assert.throws(() => py.toPython(one.eval('[]')), /another interpreter/);
  assert.throws(() => new SubInterpreter(one), TypeError);
  assert.equal(py.eval`${() => one.eval`${() => py.eval('5').toJS()}()`.toJS()}()`.toJS(), 5);

  // Proof of separate GILs: `in` holds its GIL until it finds a 1, which only the main interpreter writes.
  const flags = new Int32Array(2);
  const spin = one.compileLambda(
    "lambda m: m.__setitem__(0, 1) or 1 in map(m.__getitem__, __import__('itertools').repeat(1))",
  );
  const spinning = spin.callAsync(flags);
  while (Atomics.load(flags, 0) === 0);
  assert.throws(() => one.close(), /while a call into it runs/);
  py.run`${flags}[1] = 1`;
  assert.equal((await spinning).toJS(), true);

  one.run(
    'import threading; stop = threading.Event(); t = threading.Thread(target=stop.wait); t.start()',
  );
  assert.throws(() => one.close(), /while its threads run/);
  one.run('stop.set(); t.join()');
  const [value, bytes] = [one.eval('[1]'), one.eval("bytearray(b'ab')").toJS()];
  const exits = [];
  one.importModule('atexit').callMethod('register', () => exits.push('ran'));
  one.close();
  one.close();
  assert.deepEqual(exits, ['ran']);
  assert.throws(() => value.repr(), /closed/);
  value.release();
  await collect();
  assert.deepEqual(
    [bytes.tolist(), other.eval('1 + 1').toJS(), py.eval('2 + 2').toJS()],
    [[97, 98], 2, 4],
  );
}

const py = Interpreter.start();
await exercise(py);
if (Number(py.version.split('.')[1]) >= 12) await exerciseSubInterpreters(py);
else assert.throws(() => new SubInterpreter(py), NotImplementedError);
console.log(`passed on ${py.version}`);
