import { afterAll, beforeAll } from 'vitest';
import { VENV_PYTHON } from '../../testkit/src/venv.ts';
import { type Cluster, connect } from '../src/index.ts';

export const python = VENV_PYTHON;
export let cluster: Cluster;

/** A scheduler and two worker processes on loopback, for the length of the calling file. */
export function useCluster() {
  beforeAll(async () => {
    cluster = await connect({ python, workers: 2, threadsPerWorker: 1, timeoutMs: 90_000 });
  }, 120_000);
  afterAll(() => cluster?.close(), 120_000);
}

/** A copy on the cluster, in about three chunks of which the last is short. */
export const spread = (a) => cluster.array(a, { chunkSize: Math.ceil(a.size / 2.6) || 1 });
