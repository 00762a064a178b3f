// Python's threads and processes beside Node's event loop. The argument names the case.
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

  fail() {
    keepComputing();
    process.once('beforeExit', () =>
      setImmediate(() => {
        throw new Error('late failure');
      }),
    );
  },
};

await cases[process.argv[2]]();
