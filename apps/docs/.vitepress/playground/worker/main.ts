// A worker runs one program and is then ended, so no run sees another's state.
import type { Job, Send } from '../messages.ts';
import { captureConsole } from './capture-console.ts';
import { compile, toFailure } from './compile.ts';
import { loadModules } from './modules.ts';
import { watchTimers } from './watch-timers.ts';

const send: Send = (report) => postMessage(report);
const fail = (error: unknown): void => send(toFailure(error));

let onReported: (() => void) | undefined;

/** Unhandled rejections are reported in order, so once one of ours is, so are the program's. */
const rejectionsReported = (): Promise<void> =>
  new Promise((resolve) => {
    onReported = resolve;
    Promise.reject(resolve);
  });

async function run(job: Job): Promise<void> {
  captureConsole(send);
  const timersEnded = watchTimers();
  const program = compile(job.code);
  const require = await loadModules(job, send);
  const start = performance.now();
  await program(require, {});
  await timersEnded();
  const milliseconds = performance.now() - start;
  await rejectionsReported();
  send({ kind: 'finished', milliseconds });
}

addEventListener('message', ({ data }: MessageEvent<Job>) => run(data).catch(fail), { once: true });
addEventListener('error', (event) => {
  event.preventDefault();
  fail(event.error);
});
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  if (onReported && event.reason === onReported) onReported();
  else fail(event.reason);
});
