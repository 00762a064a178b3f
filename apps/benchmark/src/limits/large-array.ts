// Arrays live outside Wasm memory, so its 4 GiB bound is not theirs.
import { get } from '@ndkit/indexing';
import { add, arange, sum } from '@ndkit/ndarray-core';
import { send } from '../child.ts';

const length = 600_000_000;
const start = performance.now();
const x = arange(0, length, 1, { dtype: 'float64' });
add(x, 1, { out: x });
const ends = get(x, [0, length - 1]).tolist();
const error = Math.abs(sum(x) / ((length * (length + 1)) / 2) - 1);

const seconds = (performance.now() - start) / 1000;
if (`${ends}` !== `1,${length}` || error > 1e-14)
  throw new Error(`wrong: ends ${ends}, sum off by ${error}`);
await send({
  kind: 'limit',
  work: `arange, add, get and sum on an array of ${(x.nbytes / 2 ** 30).toFixed(2)} GiB`,
  figures: [{ label: 'time', value: seconds, unit: 's' }],
});
