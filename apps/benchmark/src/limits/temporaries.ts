// A synchronous loop without `scope` must not pile its garbage up.
import { add, asarray } from '@ndkit/ndarray-core';
import { send } from '../child.ts';

const LIMIT_BYTES = 1e9;

let x = asarray(new Float64Array(1e6));
const turns = 20e9 / x.nbytes;
for (let turn = 0; turn < turns; turn++) x = add(x, 1);

const peak = process.resourceUsage().maxRSS * 1024;
if (x.item(-1) !== turns) throw new Error(`expected ${turns}, got ${x.item(-1)}`);
await send({
  kind: 'limit',
  work: '20 GB of temporaries in a synchronous loop, without scope',
  figures: [{ label: 'peak memory', value: peak / 1e6, unit: 'MB', ceiling: LIMIT_BYTES / 1e6 }],
});
if (peak > LIMIT_BYTES) throw new Error('that is more than 1 GB');
