import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { VENV_PYTHON } from './venv.ts';
import { decode, encode } from './wire.ts';

/** What came of running some code, in Python or here. */
export interface Outcome {
  value?: unknown;
  /** `classes` names the error's class and its ancestors, down to but without the root. */
  error?: { classes: string[]; message: string };
  /** The floating-point flags that were raised. */
  flags: number;
  /** The class names of the other warnings. */
  warnings: string[];
}

type Ask = (request: string) => Promise<string>;

function start(): Ask {
  const script = fileURLToPath(new URL('oracle.py', import.meta.url));
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1' };
  const python = spawn(VENV_PYTHON, ['-P', script], { stdio: ['pipe', 'pipe', 'inherit'], env });
  const replies = createInterface({ input: python.stdout })[Symbol.asyncIterator]();
  // An idle oracle must not keep the tests alive. It ends when its input closes.
  python.unref();
  (python.stdin as Socket).unref();
  let waiting = 0;
  return async (request) => {
    if (waiting++ === 0) (python.stdout as Socket).ref();
    python.stdin.write(`${request}\n`);
    const reply = await replies.next();
    if (--waiting === 0) (python.stdout as Socket).unref();
    if (reply.done) throw new Error('the Python oracle has stopped');
    return reply.value;
  };
}

let ask: Ask | undefined;

/** Removes the indentation that a template literal picks up from the test around it. */
function dedent(code: string): string {
  const indent = /^\n( +)/.exec(code)?.[1] ?? '';
  return code.replaceAll(`\n${indent}`, '\n').trim();
}

/** Runs Python statements, with `np` and `variables` defined, and reports on the last one. */
export async function numpyOutcome(code: string, variables: object = {}): Promise<Outcome> {
  ask ??= start();
  const request = JSON.stringify({ code: dedent(code), variables: encode(variables) });
  const outcome = JSON.parse(await ask(request)) as Outcome;
  return { ...outcome, value: decode(outcome.value) };
}

/** Like {@link numpyOutcome}, but returns the value, and throws if Python did. */
export async function numpy<T = unknown>(code: string, variables: object = {}): Promise<T> {
  const { value, error } = await numpyOutcome(code, variables);
  if (error) throw new Error(`Python raised ${error.classes[0]}: ${error.message}\n${code}`);
  return value as T;
}
