// Uses each part that loads Python files from beside its JavaScript.
import { connect, sum } from '@ndkit/cluster';
import { arange } from '@ndkit/ndarray-core';
import { Interpreter } from '@ndkit/python-bridge';
import { fromPandas, toPandas } from '@ndkit/python-bridge/pandas';
import { DataFrame } from '@ndkit/series';

const median = Interpreter.start().importModule('numpy').callMethod('median', arange(6)).toJS();

const sales = toPandas(DataFrame.from({ amount: [3, null, 5] }));
const filled = fromPandas<DataFrame>(sales.callMethod('ffill')).column('amount').tolist();

const cluster = await connect({ workers: 1 });
const total = await sum(cluster.arange(1000)).collect();
await cluster.close();

console.log(JSON.stringify({ median, filled, total }));
