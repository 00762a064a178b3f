import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type NDArray, ones } from '@ndkit/ndarray-core';
import { Interpreter } from '@ndkit/python-bridge';
import { benchmark, type Case, type PythonPeer } from '../case.ts';

const CALLS = 1000;
const [SMALL, LARGE] = [10, 1e7];

const python = (): Interpreter => Interpreter.start();

/** A bridge in another Node process, which the timer's Python drives a batch of calls at a time. */
function bridge(name: string, floor?: number): PythonPeer {
  const script = fileURLToPath(new URL('../python-bridge-peer.ts', import.meta.url));
  const command = [process.execPath, ...process.execArgv, script, name];
  return {
    name,
    kind: 'js',
    floor,
    setup: `import operator, os, subprocess, sys
child = subprocess.Popen(
    ${JSON.stringify(command)} + [operator.__file__],
    stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True,
    env={**os.environ, 'PYTHON_BIN': sys.executable})
def ask(count):
    print(count, file=child.stdin, flush=True)
    return float(child.stdout.readline())`,
    python: `ask(${CALLS})`,
  };
}

/** It needs a compiler, so installing does not build it: see the README. */
function isNodeCallsPythonBuilt(): boolean {
  const folder = dirname(createRequire(import.meta.url).resolve('node-calls-python'));
  return existsSync(join(folder, 'build/Release/nodecallspython.node'));
}

/** The same crossing with 80 MB, beside 80 bytes. A floor of 0.5 allows twice the time. */
function crossing(
  name: string,
  floor: number | undefined,
  prepare: (length: number) => () => unknown,
): Case {
  return benchmark({
    name,
    size: LARGE,
    inputs: () => ({}),
    ours: () => prepare(LARGE),
    peers: [
      {
        name: '80 bytes',
        kind: 'baseline',
        floor,
        prepare() {
          const run = prepare(SMALL);
          return { run, result: run };
        },
      },
    ],
  });
}

export const cases: Case[] = [
  benchmark({
    name: `${CALLS} scalar calls`,
    size: CALLS,
    inputs: () => ({}),
    ours() {
      const add = python().importModule('operator').get('add');
      return () => {
        let total = 0;
        for (let i = 0; i < CALLS; i++) total = add.call(total, 0.5).toJS();
        return total;
      };
    },
    peers: [
      bridge('pythonia', 50),
      ...(isNodeCallsPythonBuilt() ? [bridge('node-calls-python')] : []),
    ],
  }),
  crossing('80 MB array to Python', 0.5, (length) => {
    const [array, last] = [ones([length]), python().compileLambda('lambda a: a.item(-1)')];
    return () => last.call(array).toJS();
  }),
  crossing('80 MB array from Python', 0.5, (length) => {
    const array = python().importModule('numpy').callMethod('ones', length);
    return () => array.toJS<NDArray>().item(-1);
  }),
  // The cases above pass one array many times. This one also pays to allocate and collect each.
  crossing('new 80 MB array from Python', undefined, (length) => {
    const empty = python().importModule('numpy').get('empty');
    return () => empty.call(length).toNDArray().ndim;
  }),
];
