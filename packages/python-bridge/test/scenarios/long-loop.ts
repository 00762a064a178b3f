// Prints how far memory grows in synchronous loops, with no forced collection.
import { Interpreter } from '../../src/index.ts';

const py = Interpreter.start();
py.run('import numpy as np');

function growth(code, calls) {
  const f = py.compileLambda(`lambda i: ${code}`);
  const peaks = [0, 0];
  for (let i = 0; i < calls; i++) {
    f.call(i).toJS();
    const half = i < calls / 2 ? 0 : 1;
    if (i % (calls / 200) === 0) peaks[half] = Math.max(peaks[half], process.memoryUsage.rss());
  }
  return (peaks[1] - peaks[0]) / 1e6;
}

console.log(
  JSON.stringify({
    numbers: growth('i + 0.5', 1e6),
    lists: growth('[i]', 1e6),
    arrays: growth('np.ones(250_000)', 800),
  }),
);
