// Starts Python, and runs the case that the first argument names.
import { isMainThread, Worker } from 'node:worker_threads';
import { zeros } from '@ndkit/ndarray-core';
import { Interpreter } from '../../src/index.ts';

const cases = {
  prefix: (py) => py.run('import sys; print(sys.prefix)'),
  output(py) {
    console.log('one');
    py.run("print('twö'); print('three', end='')");
    py.flush();
    console.log('!');
    py.run("print('x' * 500_000, end='')");
  },
  exit(py) {
    py.run`
      import atexit, threading
      atexit.register(print, 'atexit')
      file = open('unclosed.txt', 'w')
      file.write('saved')
      def busy(a, f):
          while True: a[-1] += 1; a[0] = f() if a[-1] % 1000 == 0 else 0
      threading.Thread(target=busy, args=(${zeros([5e6])}, ${() => 1})).start()`;
    process.on('exit', () => console.log(py.eval("'late'").toJS()));
    process.exitCode = 7;
  },
  interrupt(py) {
    py.run('import asyncio, signal');
    py.importModule('time').callMethodAsync('sleep', 60);
    process.kill(process.pid, 'SIGINT');
  },
  worker() {
    new Worker(new URL(import.meta.url)).on('error', (error) => console.log(error.message));
  },
};

if (isMainThread && process.argv[2] === 'interrupt') {
  // Removing the last listener leaves SIGINT at its default, which Python would take over.
  process.on('SIGINT', console.log).off('SIGINT', console.log);
}
const py = Interpreter.start();
cases[process.argv[2]](py);
