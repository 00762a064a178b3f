import { Interpreter, type PyValue } from '@ndkit/python-bridge';
import { expectSame } from '@ndkit/testkit';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import {
  add,
  ConnectionError,
  connect,
  get,
  greater,
  histogram,
  RegistrationError,
  sum,
  TransferLimitError,
} from '../../src/index.ts';
import { cluster } from '../shared-cluster.ts';

const PATIENTLY = { timeout: 60_000, interval: 50 };

describe('jobs', () => {
  // A plain Dask client, to look at the cluster from outside.
  let observer: PyValue;
  const observe = (code) => Interpreter.start().eval(code, { client: observer }).toJS();
  const taskCount = () =>
    observe('client.run_on_scheduler(lambda dask_scheduler: len(dask_scheduler.tasks))');
  const workerPids = () => observe('list(client.run(lambda: __import__("os").getpid()).values())');
  // Far more work than a test could wait for.
  const endless = () => sum(cluster.defaultRng(0).standardNormal({ size: 4e9, chunkSize: 4e6 }));

  beforeAll(() => {
    observer = Interpreter.start().eval(
      '__import__("distributed").Client(address, set_as_default=False)',
      { address: cluster.address },
    );
  });
  afterAll(() => void observer.callMethod('close'));

  test('the cluster listens on loopback alone, and its workers have no ndkit code', () => {
    const hosts = observe(`[
      socket.laddr.ip
      for me in [__import__("psutil").Process()]
      for process in [me, *me.children(recursive=True)]
      for socket in process.net_connections() if socket.status == "LISTEN"]`);
    expect(new Set(hosts)).toEqual(new Set(['127.0.0.1']));
    const found = 'lambda: bool(__import__("importlib.util").util.find_spec("_ndkit_cluster"))';
    expect(observe(`list(client.run(${found}).values())`)).toEqual([false, false]);
  });

  test('what is over the transfer limit is refused', async () => {
    await expect(cluster.arange(2e8).collect()).rejects.toThrow(/1600000000 bytes.*1073741824/);
    const x = cluster.arange(100, { chunkSize: 30 });
    const half = get(x, greater(x, 49));
    await expect(half.collect({ maxTransferBytes: 399 })).rejects.toThrow(TransferLimitError);
    expect((await half.collect({ maxTransferBytes: 400 })).size).toBe(50);
  });

  test('a second client attaches to a registered array', async () => {
    const name = `it's "x"; \n{}`;
    const first = await connect({ address: cluster.address, maxTransferBytes: 80 });
    expect(() => first.array(new Float64Array(11))).toThrow(TransferLimitError);
    const mine = await first.register(name, first.arange(10, { chunkSize: 4 }));
    await expect(first.register(name, mine)).rejects.toThrow(RegistrationError);
    expect(() => add(mine, cluster.arange(10))).toThrow(/another connection/);
    await first.close();
    await expect(mine.collect()).rejects.toThrow(ConnectionError);

    expect(await cluster.isRegistered(name)).toBe(true);
    await expect(cluster.attach(name, { dtype: 'int8' })).rejects.toThrow(/is int64/);
    const attached = await cluster.attach(name, { dtype: 'int64' });
    expect((await attached.collect()).size).toBe(10);
    await cluster.unregister(name);
    expect(await sum(attached).collect()).toBe(45);
    expect(await cluster.isRegistered(name)).toBe(false);
    await expect(cluster.attach(name)).rejects.toThrow(RegistrationError);
    await expect(cluster.unregister(name)).rejects.toThrow(RegistrationError);
  });

  test('an abort rejects with its reason, and the tasks are dropped', async () => {
    const before = taskCount();
    const controller = new AbortController();
    const reason = new Error('enough');
    const onProgress = ({ done, total }) => done > 0 && done < total && controller.abort(reason);
    await expect(endless().collect({ signal: controller.signal, onProgress })).rejects.toBe(reason);
    await vi.waitFor(() => expect(taskCount()).toBeLessThanOrEqual(before), PATIENTLY);
    await expect(cluster.arange(1).collect({ signal: controller.signal })).rejects.toBe(reason);
  });

  test('progress ends complete, and an error in its callback ends the job', async () => {
    const seen = [];
    await sum(cluster.arange(100, { chunkSize: 10 })).collect({ onProgress: (p) => seen.push(p) });
    expect(seen.at(-1).done).toBe(seen.at(-1).total);
    const onProgress = () => JSON.parse('{');
    await expect(cluster.arange(3).collect({ onProgress })).rejects.toThrow(SyntaxError);
  });

  test('a worker killed in mid-job changes nothing', async () => {
    const held = await cluster.array([1, 2, 3, 4, 5, 6], { chunkSize: 1 }).persist();
    const pids = workerPids();
    const x = cluster.defaultRng(7).random({ size: 2e6, chunkSize: 1e5 });
    const job = histogram(x, { range: [0, 1] });
    const expected = await job.collect();

    // A stopped worker holds up the tasks that it is given, so the job cannot end before the kill.
    process.kill(pids[0], 'SIGSTOP');
    const onProgress = vi.fn();
    const result = job.collect({ onProgress });
    try {
      await vi.waitFor(
        () => expect(onProgress.mock.lastCall[0].done).toBeGreaterThan(0),
        PATIENTLY,
      );
      const { done, total } = onProgress.mock.lastCall[0];
      expect(done).toBeLessThan(total);
    } finally {
      process.kill(pids[0], 'SIGKILL');
    }
    expectSame(await result, expected);
    expect(await sum(held).collect()).toBe(21);
    await vi.waitFor(() => expect(workerPids()).toHaveLength(2), PATIENTLY);
  });
});
