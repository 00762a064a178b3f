// Python's threads and processes beside Node's event loop. The argument names the case.
import { setTimeout as sleep } from 'node:timers/promises';
import { ones } from '@ndkit/ndarray-core';
import { Interpreter } from '../../src/index.ts';

const py = Interpreter.start();

/** Leaves a thread in NumPy's loops, which run without the GIL, on memory that JS owns. */
function keepComputing() {
  py.run`
    import numpy, threading
    started = threading.Event()
    def compute(a):
        while True:
            started.set()
            numpy.sin(a, out=a)
    threading.Thread(target=compute, args=(${ones([2e7])},), daemon=True).start()
    started.wait()`;
}

const cases = {
  end() {
    keepComputing();
    process.on('beforeExit', () => process.on('exit', () => console.log('last')));
    process.exitCode = 3;
  },

  async abandon() {
    py.run`
      def multiply(a, started):
          started()
          while True:
              a @ a`;
    await new Promise((started) => py.get('multiply').callAsync(ones([1500, 1500]), started));
    await sleep(300);
    throw new Error('abandoned');
  },

  fail() {
    keepComputing();
    process.once('beforeExit', () =>
      setImmediate(() => {
        throw new Error('late failure');
      }),
    );
  },

  /** The call keeps the GIL until the event loop, after a collection, tells it to stop. */
  async collect() {
    const flags = new Int32Array(2);
    py.run`
      import collections, itertools, operator
      flags, held = memoryview(${flags}), [${() => 0}]
      def spin():
          held.clear()
          flags[0] = 1
          reads = map(operator.getitem, itertools.repeat(flags), itertools.repeat(1))
          collections.deque(itertools.takewhile(operator.not_, reads), 0)`;
    for (let i = 0; i < 100; i++) py.eval('[]');
    const call = py.get('spin').callAsync();
    while (Atomics.load(flags, 0) === 0) await sleep(5);
    await sleep(50);
    globalThis.gc();
    await sleep(50);
    Atomics.store(flags, 1, 1);
    await call;
    console.log(py.liveReferences.python < 10);
  },

  async fork() {
    process.on('SIGTERM', () => console.log('the parent got the signal'));
    py.run`
      import multiprocessing, warnings
      warnings.simplefilter('ignore', DeprecationWarning)
      def call(x):
          return ${(x) => x}(x)
      with multiprocessing.get_context('fork').Pool(1) as pool:
          try:
              pool.map(call, [1])
          except RuntimeError as error:
              print(error)
          pool.apply_async(__import__('time').sleep, [600])`;
    await sleep(20);
  },
};

await cases[process.argv[2]]();
