import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { setWarningHandler } from '@ndkit/errstate';
import { linspace, sin } from '@ndkit/ndarray-core';
import { runJob, setPool, withScratch } from '@ndkit/ndarray-core/kernel';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { startThreads } from '../src/index.ts';
import { Scheduler } from '../src/scheduler.ts';
import { STATES } from '../src/shared.ts';
import { bundle } from './bundle.ts';
import { expectShared, outcomeOf } from './pool.ts';

const x = linspace(0, 100, 500_000);
const work = () => sin(x);
const expected = outcomeOf(work);

afterEach(() => startThreads({ count: 1 }));

/** Starts a pool, and also gives Node's handles on its workers. */
async function startAndWatch(count) {
  const workers = [];
  const watch = (worker) => workers.push(worker);
  process.on('worker', watch);
  const threads = await startThreads({ count });
  process.off('worker', watch);
  return { threads, workers };
}

test('count includes the caller, and stop ends the workers', async () => {
  const { threads, workers } = await startAndWatch(3);
  expect([threads.count, threads.reason, workers.length]).toEqual([3, undefined, 2]);
  expectShared(threads, work, expected);
  await threads.stop();
  await threads.stop();
  const { offloaded } = threads;
  expect(outcomeOf(work)).toEqual(expected);
  expect([threads.count, threads.offloaded]).toEqual([1, offloaded]);
  expect(workers.map((worker) => worker.threadId)).toEqual([-1, -1]);
});

test('a running pool is kept for its own count, and replaced for another', async () => {
  const [first, same] = await Promise.all([startThreads({ count: 2 }), startThreads({ count: 2 })]);
  expect(same).toBe(first);
  const second = await startThreads({ count: 3 });
  await first.stop();
  expect([first.count, second.count]).toEqual([1, 3]);
  expectShared(second, work, expected);
});

test('a bad count or option is refused, and the running pool stays', async () => {
  const threads = await startThreads({ count: 2 });
  await expect(startThreads({ count: 0 })).rejects.toThrow('count must be from 1 to 32; got 0');
  await expect(startThreads({ count: 1e6 })).rejects.toThrow(RangeError);
  await expect(startThreads({ count: 1.5 })).rejects.toThrow('count must be an integer; got 1.5');
  await expect(startThreads({ threads: 2 })).rejects.toThrow("no option 'threads'");
  await expect(startThreads(2)).rejects.toThrow('takes its options as an object');
  expect(threads.count).toBe(2);
});

test('small work stays on the caller', async () => {
  const threads = await startThreads({ count: 2 });
  const small = linspace(0, 1, 20_000);
  for (let i = 0; i < 500; i++) sin(small);
  expect(threads.offloaded).toBe(0);
});

test('idle workers sleep', async () => {
  expectShared(await startThreads({ count: 4 }), work, expected);
  // Compilers and the garbage collector have threads too, so the quietest spell counts.
  let least = Infinity;
  for (let spell = 0; spell < 10 && least > 5000; spell++) {
    const before = process.cpuUsage();
    await sleep(200);
    const { user, system } = process.cpuUsage(before);
    least = Math.min(least, user + system);
  }
  expect(least).toBeLessThanOrEqual(5000);
});

test('workers that die, even within a job, change no result', async () => {
  const { threads, workers } = await startAndWatch(3);
  expectShared(threads, work, expected);
  const finished = [];
  let endings = [];
  const finish = (task) => {
    finished.push(task);
    if (task === 5) endings = workers.map((worker) => worker.terminate());
  };
  withScratch(() => runJob({ tasks: 50, cost: 1e5, start: () => 0, finish }));
  expect(finished).toEqual([...Array(50).keys()]);
  expect(outcomeOf(work)).toEqual(expected);
  await Promise.all(endings);
  await vi.waitFor(() => expect(threads.count).toBe(1));
  expectShared(await startThreads({ count: 3 }), work, expected);
});

test.each(['running', 'failed'])('a task left %s by a worker is done again', (state) => {
  const scheduler = new Scheduler(2);
  const { header } = scheduler.setup.lanes[1];
  setPool(scheduler);
  onTestFinished(() => setPool(undefined));
  // In place of a worker: whenever the bell rings, take the second lane and never finish it.
  let taken = 0;
  const notify = vi.spyOn(Atomics, 'notify').mockImplementation(() => {
    if (header[0] > 0) [header[0], taken] = [STATES[state], taken + 1];
    return 0;
  });
  onTestFinished(() => notify.mockRestore());
  const inPlace = () => {
    const a = x.copy();
    return sin(a, { out: a });
  };
  expect([outcomeOf(work), outcomeOf(inPlace)]).toEqual([expected, expected]);
  expect(taken).toBeGreaterThan(0);
  expect(scheduler.offloaded).toBe(0);
});

test('without shared memory it says so, and stays on one thread', async () => {
  const warnings = [];
  setWarningHandler((warning) => warnings.push(warning.message));
  vi.stubGlobal('SharedArrayBuffer', undefined);
  onTestFinished(() => {
    setWarningHandler(null);
    vi.unstubAllGlobals();
  });
  const { count, reason } = await startThreads({ count: 2 });
  expect([count, reason]).toEqual([1, 'there is no SharedArrayBuffer']);
  expect(warnings).toEqual(['ndkit stays on one thread: there is no SharedArrayBuffer']);
});

test('a page with a stand-in for process is told of the headers that it lacks', async () => {
  const program = `
    import { startThreads } from '@ndkit/threads';
    Object.assign(globalThis, { crossOriginIsolated: false, process: { env: {} } });
    console.log((await startThreads({ count: 2 })).reason);`;
  expect(runInNode(await bundle(program))).toMatch(/^this page is not cross-origin isolated/);
});

const PROGRAM = `
  import { linspace, sin } from '@ndkit/ndarray-core';
  import { startThreads } from '@ndkit/threads';
  const threads = await startThreads({ count: 2 });
  while (threads.count > 1 && threads.offloaded === 0) sin(linspace(0, 1, 500_000));
  console.log(threads.count, threads.reason);`;

function runInNode(input, ...flags) {
  const options = { input, encoding: 'utf8', stdio: 'pipe', timeout: 60_000 };
  return execFileSync(process.execPath, ['--input-type=module', ...flags], options);
}

test('a minified bundle uses its workers without eval, and exits without stop', async () => {
  const code = await bundle(PROGRAM, { minify: true, keepNames: true });
  expect(runInNode(code, '--disallow-code-generation-from-strings')).toBe('2 undefined\n');
});

test('where workers are forbidden it says so', async () => {
  const isStable = process.allowedNodeEnvironmentFlags.has('--permission');
  const output = runInNode(
    await bundle(PROGRAM),
    isStable ? '--permission' : '--experimental-permission',
  );
  expect(output).toMatch(/^1 a worker could not start \(Access .* restricted/);
});

test("a stopped pool's memories are collected, though its handle is held", async () => {
  const program = `
    const memories = [];
    WebAssembly.Memory = class extends WebAssembly.Memory {
      constructor(limits) {
        super(limits);
        if (limits.shared) memories.push(new WeakRef(this));
      }
    };
    ${PROGRAM}
    await threads.stop();
    const held = () => memories.filter((memory) => memory.deref()).length;
    for (let i = 0; i < 20 && held() > 0; i++) {
      await new Promise((resolve) => setTimeout(resolve, 10));
      gc();
    }
    console.log(memories.length > 0, held(), threads.offloaded > 0);`;
  expect(runInNode(await bundle(program), '--expose-gc')).toBe('2 undefined\ntrue 0 true\n');
});
