// A synchronous loop without `scope` must not pile its garbage up.
import { add, asarray } from '@ndkit/ndarray-core';

const LIMIT_BYTES = 1e9;

let x = asarray(new Float64Array(1e6));
const turns = 20e9 / x.nbytes;
for (let turn = 0; turn < turns; turn++) x = add(x, 1);

const peak = process.resourceUsage().maxRSS * 1024;
console.log(`20 GB of temporaries without scope: peak memory ${Math.round(peak / 1e6)} MB`);
if (x.item(-1) !== turns) throw new Error(`expected ${turns}, got ${x.item(-1)}`);
if (peak > LIMIT_BYTES) throw new Error('that is more than 1 GB');
