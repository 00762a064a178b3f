import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Interpreter } from '@ndkit/python-bridge';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ConnectionError, connect, sum } from '../src/index.ts';
import { python } from './shared-cluster.ts';

const scenario = (name) => join(import.meta.dirname, 'scenarios', name);

test('options that contradict each other are refused', async () => {
  const address = 'tcp://127.0.0.1:1';
  await expect(connect({ address, workers: 2 })).rejects.toThrow(/cannot go with an address/);
  await expect(connect({ address, tls: { caFile: 'a', cert: 'b' } })).rejects.toThrow(/tls:\/\//);
  await expect(connect({ address: '' })).rejects.toThrow(TypeError);
  await expect(connect({ workers: 0 })).rejects.toThrow(/at least 1/);
  await expect(connect({ maxTransferBytes: NaN })).rejects.toThrow(/maxTransferBytes/);
});

test('over TLS, a scheduler that falls silent or dies gives an error', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ndkit-tls-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost'.split(' ');
  execFileSync('openssl', [...request, '-out', cert, '-keyout', key], { stdio: 'ignore' });
  const scheduler = spawn(python, [scenario('scheduler.py'), cert, key], {
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  onTestFinished(() => void scheduler.kill('SIGKILL'));
  const address = `${await once(scheduler.stdout, 'data')}`.trim();
  const options = { python, address, tls: { caFile: cert, cert, key } };

  const patient = await connect({ ...options, timeoutMs: 90_000 });
  const hasty = await vi.waitFor(() => connect({ ...options, timeoutMs: 1500 }), 60_000);
  expect(await patient.isRegistered('x')).toBe(false);
  // There is no worker, so this waits.
  const onProgress = vi.fn();
  const waiting = sum(patient.arange(9))
    .collect({ onProgress })
    .catch((error) => error);
  await vi.waitFor(() => expect(onProgress).toHaveBeenCalled(), 60_000);

  scheduler.kill('SIGSTOP');
  await expect(hasty.arange(3).collect()).rejects.toThrow(ConnectionError);
  scheduler.kill('SIGKILL');
  expect(await waiting).toBeInstanceOf(ConnectionError);
  await expect(patient.attach('x')).rejects.toThrow(/lost the scheduler at tls:/);
  await Promise.all([patient.close(), hasty.close()]);
  await expect(connect({ ...options, timeoutMs: 200 })).rejects.toThrow(/cannot reach/);
});

test('a missing Dask gives the install command, and a local cluster ends with Node', async () => {
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    ['--import=tsx', '--conditions=@ndkit/source', scenario('never-closed.ts')],
    { env: { ...process.env, NDKIT_PYTHON: python }, timeout: 100_000, killSignal: 'SIGKILL' },
  );
  const { complaint, total, pids } = JSON.parse(stdout);
  expect(complaint).toContain('-m pip install "dask[array,dataframe,distributed]"');
  expect([total, stderr]).toEqual([10, '']);
  expect(pids).not.toHaveLength(0);
  const running = () =>
    Interpreter.start({ python }).eval`[
      p.pid for p in __import__("psutil").process_iter(["status"])
      if p.pid in ${pids} and p.info["status"] != "zombie"]`.toJS();
  await vi.waitFor(() => expect(running()).toEqual([]), 30_000);
});
