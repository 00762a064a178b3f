import { errstate, setWarningHandler } from '@ndkit/errstate';
import { expectSame } from '@ndkit/testkit';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as nd from '../src/index.ts';
import { applyLoop, heap } from '../src/kernel.ts';

const { add, divide, fuse, log, mean, multiply, sin, sqrt, subtract, sum } = nd;

const N = 60_000;
const ramp = () => nd.linspace(0, 3, N);

/** How many arrays of at least `N` bytes `body` allocates. */
function largeAllocations(body) {
  let count = 0;
  const previous = nd.setAllocator((bytes) => {
    if (bytes >= N) count++;
    return new ArrayBuffer(bytes);
  });
  try {
    body();
    return count;
  } finally {
    nd.setAllocator(previous);
  }
}

function collectWarnings() {
  const messages = [];
  const previous = setWarningHandler((warning) => messages.push(warning.message));
  onTestFinished(() => void setWarningHandler(previous));
  return messages;
}

describe('allocates only its results', () => {
  const grid = (x) => x.reshape([200, 300]);
  const inner = fuse((x) => multiply(x, x));
  test.each([
    ['an expression', 1, (x, y) => add(multiply(x, x), sin(y))],
    ['weak scalars and casts', 1, (x) => add(multiply(x.astype('float32'), 2), x.astype('int8'))],
    ['where and clip', 1, (x, y) => nd.where(nd.less(x, 1), nd.clip(x, 0, y), nd.power(y, 2))],
    ['round', 1, (x) => add(nd.round(multiply(x, 3), { decimals: 2 }), 1)],
    ['powers of integers', 1, (x) => add(nd.power(x.astype('int32'), 3), 1)],
    ['broadcasting', 1, (x) => add(multiply(grid(x).T, 2), sin(nd.arange(200)))],
    ['a sum', 0, (x, y) => sum(multiply(x, y))],
    ['a maximum along an axis', 0, (x) => nd.max(sin(grid(x)), { axis: 0, keepdims: true })],
    ['a reduction with a mask', 0, (x) => mean(sin(x), { where: nd.greater(x, 1) })],
    ['any, which stops early', 0, (x) => nd.any(nd.greater(sin(x), 0))],
    ['allclose', 0, (x, y) => nd.allclose(multiply(x, 2), add(y, y))],
    ['a running sum', 1, (x) => nd.cumsum(sin(x))],
    ['reductions in the middle', 1, (x) => divide(subtract(x, mean(x)), nd.std(sin(x)))],
    ['several results', 2, (x) => ({ pair: [add(sin(x), 1), multiply(sin(x), 2)] })],
    ['out', 0, (x, y) => add(multiply(x, 2), y, { out: y })],
    ['another fused function', 1, (x) => add(inner(sin(x)), 1)],
    [
      'a scope',
      1,
      (x) =>
        add(
          nd.scope(() => sin(multiply(x, 2))),
          1,
        ),
    ],
    [
      'an errstate',
      1,
      (x) =>
        add(
          errstate({ divide: 'ignore' }, () => log(x)),
          1,
        ),
    ],
  ])('for %s', (_, expected, body) => {
    const [x, y] = [ramp(), ramp()];
    let result: unknown;
    const run = () => {
      result = fuse(body)(x, y);
    };
    expect(largeAllocations(run)).toBe(expected);
    expectSame(result, body(ramp(), ramp()));
  });
});

describe('the body', () => {
  test('runs on every call, with its own this, and sees what it captures anew', () => {
    let gain = 2;
    const bias = ramp();
    const model = {
      power: 2,
      at: fuse(function at(x) {
        return add(multiply(nd.power(x, this.power), gain), bias);
      }),
    };
    expect(model.at(ramp()).item(-1)).toBe(21);
    gain = 3;
    bias.fill(1);
    expect(model.at(ramp()).item(-1)).toBe(28);
    expect(model.at.name).toBe('at');
  });

  test('takes scalars, lists, typed arrays, and 0-d and empty arrays', () => {
    const body = (x, y) => add(multiply(x, x), y);
    for (const x of [2, [1, 2], new Float32Array(N), nd.array(3n), nd.zeros([0, N])]) {
      expectSame(fuse(body)(x, 1), body(x, 1));
    }
  });

  test.each([
    ['fill', (x) => x.fill(7)],
    ['out', (x) => sin(x, { out: x })],
    ['data', (x) => x.data.fill(7)],
    ['a second array on its buffer', (_, data) => nd.asarray(data.subarray(9)).fill(7)],
    ['its release', (x) => [x[Symbol.dispose](), nd.full([N], 7)]],
  ])('may change an operand after a use, by %s', (name, write) => {
    const x = ramp();
    const data = name.includes('buffer') ? x.data : undefined;
    const body = () => {
      const doubled = multiply(x, 2);
      const shifted = add(doubled, 1);
      write(x, data);
      return add(shifted, doubled);
    };
    expectSame(fuse(body)(), add(add(multiply(ramp(), 2), 1), multiply(ramp(), 2)));
  });

  test('may loop, with a test on every turn', () => {
    const newton = (a) => {
      let root = add(a, 1);
      for (let turn = 0; turn < 40 && nd.max(root) > 0; turn++) {
        root = multiply(add(root, divide(a, root)), 0.5);
      }
      return root;
    };
    const a = nd.linspace(1, 9, 10_000);
    expectSame(fuse(newton)(a), newton(a));
  });

  test.each([
    ['reduces', (x) => sum(x)],
    ['returns', (x) => add(x, 1)],
    ['leaves unused', (x) => void add(x, 1)],
  ])('does not redo its past when it %s something on every turn', (_, use) => {
    const turns = 100;
    let computed = 0;
    const run = (count, out, [input]) => {
      computed += count;
      heap('uint8').copyWithin(out, input, input + 8 * count);
      return 0;
    };
    const counted = (x) =>
      applyLoop('counted', { inputs: ['float64'], output: 'float64', run }, [x]);
    fuse(() => {
      let x = nd.zeros([10_000]);
      return Array.from({ length: turns }, () => {
        x = counted(x);
        return use(x);
      });
    })();
    expect(computed / 10_000).toBeGreaterThanOrEqual(turns);
    expect(computed / 10_000).toBeLessThanOrEqual(4 * turns);
  });

  test('may be longer than one pass', () => {
    const series = (x) => {
      let total = x;
      for (let k = 0; k < 400; k++) total = add(total, k % 4 ? k : nd.copy(x));
      return total;
    };
    expectSame(fuse(series)(ramp()), series(ramp()));
  });

  test('may leave a result, or a kept intermediate, in an outer variable', () => {
    const x = ramp();
    const outer = {};
    fuse(() => {
      outer.lost = multiply(x, 2);
      outer.kept = nd.keep(add(outer.lost, 1));
      outer.last = add(outer.kept, 1);
    })();
    x.fill(0);
    expect([outer.kept.item(-1), outer.last.item(-1)]).toEqual([7, 8]);
    expect(() => outer.lost.item(0)).toThrow(/intermediate of a fused function; return it/);
    expect(() => fuse((a) => add(a, 1))(outer.lost)).toThrow(nd.ValueError);
  });

  test('must be a synchronous function', () => {
    expect(() => fuse(3)).toThrow('fuse takes a function; got 3');
    expect(() => fuse(async () => 1)).toThrow(/synchronous/);
    expect(fuse(() => Promise.resolve())).toThrow(/synchronous/);
  });
});

describe('reports', () => {
  test('come once for each call, in order, also from unused results and unfused calls', () => {
    const messages = collectWarnings();
    fuse((x) => {
      sqrt(subtract(x, 1));
      const logs = log(x);
      divide(1, [0]);
      return nd.any(nd.less(multiply(multiply(logs, 1e308), x), 5));
    })(ramp());
    expect(messages).toEqual([
      'invalid value encountered in sqrt',
      'divide by zero encountered in log',
      'divide by zero encountered in divide',
      'overflow encountered in multiply',
      'overflow encountered in multiply',
      'invalid value encountered in multiply',
    ]);
  });

  test("follow 'raise': the first error is thrown, and no later write is made", () => {
    const out = nd.zeros([N]);
    const body = fuse((x) => add(log(x), sqrt(subtract(x, 1)), { out }));
    expect(() => errstate({ all: 'raise' }, () => body(ramp()))).toThrow(
      new nd.FloatingPointError('divide by zero encountered in log'),
    );
    expect(nd.any(out)).toBe(false);
  });

  test("under the body's own 'raise', can be caught in the body", () => {
    const body = fuse((x) => {
      try {
        return errstate({ divide: 'raise' }, () => log(x));
      } catch {
        return add(x, 1);
      }
    });
    expect(body(ramp()).item(0)).toBe(1);
    expect(errstate({ all: 'raise' }, () => body(ramp())).item(0)).toBe(1);
  });

  test.each(['call', 'log'])(
    "that throw in '%s' mode keep a later write from happening",
    (mode) => {
      const refuse = () => {
        throw new Error('refused');
      };
      const call = mode === 'call' ? refuse : { write: refuse };
      const out = nd.zeros(N);
      const body = fuse(() => add(log(ramp()), 1, { out }));
      expect(() => errstate({ divide: mode, call }, body)).toThrow('refused');
      expect(nd.countNonzero(out)).toBe(0);
    },
  );

  test('are made when the body throws, after which nothing is put off', () => {
    const messages = collectWarnings();
    const body = fuse((x) => nd.power(nd.isnan(log(x)).astype('int32'), -1));
    expect(() => body(ramp())).toThrow(/negative exponent/);
    expect(messages).toEqual(['divide by zero encountered in log']);
    const x = ramp();
    expect(largeAllocations(() => add(sin(x), 1))).toBe(2);
  });
});
