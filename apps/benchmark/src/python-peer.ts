import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { NDArray } from '@ndkit/ndarray-core';
import { loadNpy, saveNpy } from '@ndkit/npy';
import { numpy } from '@ndkit/testkit';
import type { PythonPeer } from './case.ts';

/** A peer's first result, and its mean time. */
export interface Outcome {
  result: unknown;
  seconds: number;
}

const MEASURE = `
  import sys
  sys.path.append(sources)
  from peer import measure
  measure(peer, values, folder, seconds)`;

/** Times a peer in the oracle's Python. Arrays travel as files, since the largest outgrow JSON. */
export async function runPythonPeer(
  { setup = '', python, compare = 'result' }: PythonPeer,
  inputs: object,
  seconds: number,
): Promise<Outcome> {
  const folder = mkdtempSync(join(tmpdir(), 'ndkit-benchmark-'));
  try {
    const values: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(inputs)) {
      if (value instanceof NDArray) writeFileSync(join(folder, `${name}.npy`), saveNpy(value));
      else values[name] = value;
    }
    const sources = fileURLToPath(new URL('.', import.meta.url));
    const peer = { setup, python, compare };
    const outcome = await numpy<Outcome>(MEASURE, { sources, peer, values, folder, seconds });
    return {
      ...outcome,
      result: outcome.result ?? loadNpy(readFileSync(join(folder, 'result.npy'))),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
