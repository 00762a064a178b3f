import { histogram } from '@ndkit/histogram';
import { enableHugePages } from '@ndkit/hugepages';
import { matmul } from '@ndkit/linalg';
import { type Method, MultidimView } from '@ndkit/multidim-view';
import { add, exp, fuse, multiply, type NDArray, scope, sin, subtract } from '@ndkit/ndarray-core';
import { polyfit, polyval } from '@ndkit/polynomial';
import { defaultRng } from '@ndkit/random-pcg';
import { sort } from '@ndkit/sorting';
import { startThreads } from '@ndkit/threads';
import { benchmark, type Case, type JsPeer, type PythonPeer } from '../case.ts';
import { uniform } from '../inputs.ts';

type Arrays = Record<string, NDArray>;
type Work = (inputs: Arrays) => () => unknown;

const TWO_THREADS: Case['setting'] = {
  name: 'two threads, huge pages',
  async around(job) {
    const pool = await startThreads({ count: 2 });
    try {
      const outcome = job();
      if (pool.count !== 2) throw new Error(pool.reason ?? 'the worker has died');
      return outcome;
    } finally {
      await pool.stop();
    }
  },
};

/** Huge pages stay on for the inputs, as NumPy's do, and for our own run on one thread. */
function onHugePages(inputs: Arrays): Arrays {
  const { enabled, reason } = enableHugePages();
  if (!enabled) console.warn(`This case runs without huge pages: ${reason}`);
  return Object.fromEntries(Object.entries(inputs).map(([name, a]) => [name, a.copy()]));
}

/** The same work with reuse, once the pool has stopped. Its result must have the same bits. */
function oneThread(work: Work, floor?: number): JsPeer<Arrays> {
  return {
    name: 'ndkit, one thread',
    kind: 'baseline',
    floor,
    prepare(inputs) {
      const result = work(inputs);
      const discard = (): void => void result();
      return { run: () => scope(discard), result };
    },
  };
}

interface Options extends Pick<Case, 'size' | 'memoryBound'> {
  /** The floor against one thread. */
  speedup?: number;
  peers?: PythonPeer[];
}

function threaded(
  name: string,
  inputs: () => Arrays,
  ours: Work,
  { speedup, peers = [], ...rest }: Options = {},
): Case {
  return benchmark({
    name,
    ...rest,
    setting: TWO_THREADS,
    inputs: () => onHugePages(inputs()),
    ours,
    peers: [oneThread(ours, speedup), ...peers],
  });
}

/** Arrays of one shape and range, by name. */
function arrays(names: string, shape: number | number[], low = 0, high = 1): () => Arrays {
  return () =>
    Object.fromEntries([...names].map((name, i) => [name, uniform(shape, i + 1, low, high)]));
}

/** Work that needs no preparation. */
const call =
  (work: (inputs: Arrays) => unknown): Work =>
  (inputs) =>
  () =>
    work(inputs);

function random(size: number): Work {
  return () => {
    const rng = defaultRng(1);
    return () => rng.random({ size });
  };
}

function lookup(method: Method): Case {
  const inputs = (): Arrays => ({ grid: uniform([256, 64, 64], 1), keys: uniform([1e6, 3], 2) });
  return threaded(`grid lookup, ${method}`, inputs, ({ grid, keys }) => {
    const view = new MultidimView(grid, { valueRanges: grid.shape.map(() => [0, 1]), method });
    return () => view.get(keys);
  });
}

const polynomial = (size: number) => (): Arrays => ({
  p: uniform(11, 1, -1, 1),
  x: uniform(size, 2, -1, 1),
});
const evaluate = call(({ p, x }) => polyval(p, x));
const count = call(({ a }) => histogram(a, { bins: 100, range: [0, 1] }).hist);
const fused = fuse(({ a, b, c, d, e }: Arrays) => subtract(add(multiply(a, b), multiply(c, d)), e));

const numpyPlain = (python: string, floor: number): PythonPeer => ({
  name: 'NumPy',
  python,
  floor,
  floorColumn: 'plain',
});

const NUMEXPR: PythonPeer = {
  name: 'numexpr, two threads',
  setup: 'import numexpr as ne; ne.set_num_threads(2); operands = dict(a=a, b=b, c=c, d=d, e=e)',
  python: "ne.evaluate('a*b + c*d - e', operands)",
  floor: 0.8,
  floorColumn: 'plain',
};

const speedup = 1.6;

export const cases: Case[] = [
  threaded(
    'exp',
    arrays('a', 1e6, -10, 10),
    call(({ a }) => exp(a)),
    { speedup },
  ),
  threaded(
    'sin',
    arrays('a', 1e6, -10, 10),
    call(({ a }) => sin(a)),
    { speedup },
  ),
  threaded('polyval, degree 10', polynomial(1e6), evaluate, { speedup }),
  threaded('random', () => ({}), random(1e6), { speedup }),
  threaded(
    'matmul, 512²',
    arrays('ab', [512, 512], -1, 1),
    call(({ a, b }) => matmul(a, b)),
    { size: 512 ** 2, speedup },
  ),
  threaded('random, 1e7', () => ({}), random(1e7), {
    size: 1e7,
    peers: [
      {
        name: 'NumPy',
        setup: 'rng = np.random.default_rng(1)',
        python: 'rng.random(10_000_000)',
        floor: 1.3,
      },
    ],
  }),
  threaded('histogram, 100 even bins, 1e7', arrays('a', 1e7), count, {
    size: 1e7,
    peers: [numpyPlain('np.histogram(a, 100, (0, 1))[0]', 5)],
  }),
  threaded('polyval, degree 10, 1e7', polynomial(1e7), evaluate, {
    size: 1e7,
    peers: [numpyPlain('np.polyval(p, x)', 8)],
  }),
  threaded('fused a*b + c*d - e, 1e7', arrays('abcde', 1e7), call(fused), {
    size: 1e7,
    memoryBound: true,
    peers: [numpyPlain('a*b + c*d - e', 1.5), NUMEXPR],
  }),
  threaded(
    'add, 1e7',
    arrays('ab', 1e7),
    call(({ a, b }) => add(a, b)),
    {
      size: 1e7,
      memoryBound: true,
      peers: [numpyPlain('np.add(a, b)', 0.7)],
    },
  ),
  threaded('histogram, 100 even bins', arrays('a', 1e6), count),
  lookup('nearest'),
  lookup('linear'),
  threaded(
    'polyfit, degree 5',
    arrays('xy', 1e6, -1, 1),
    call(({ x, y }) => polyfit(x, y, 5)),
  ),
  threaded(
    'sort',
    arrays('a', 1e6),
    call(({ a }) => sort(a)),
  ),
];
