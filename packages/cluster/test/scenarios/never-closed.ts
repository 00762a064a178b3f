// Connects first without Dask and then with it, and ends without closing the cluster.
import { Interpreter } from '@ndkit/python-bridge';
import { connect, sum } from '../../src/index.ts';

const py = Interpreter.start();
py.run('import sys; sys.modules["dask"] = None');
const complaint = await connect().catch((error) => error.message);
py.run('del sys.modules["dask"]');

const cluster = await connect({ workers: 1, threadsPerWorker: 1 });
const total = await sum(cluster.arange(5)).collect();
const pids = py.eval('[child.pid for child in __import__("psutil").Process().children()]').toJS();
console.log(JSON.stringify({ complaint, total, pids }));
