import { fileURLToPath } from 'node:url';
import { errstate } from '@ndkit/errstate';
import { arrayEqual, NDArray, scope, setAllocator } from '@ndkit/ndarray-core';
import { expectSame, numpy } from '@ndkit/testkit';
import type { Case } from './case.ts';
import { time, warmUp } from './time.ts';

/** One case beside one peer. Times are seconds a call. */
export interface Row {
  work: string;
  peer: string;
  peerTime: number;
  reuseTime: number;
  plainTime: number;
  /** Bytes that one call takes for arrays of more than 1 KiB. */
  allocated: number;
  floor?: number;
  missed: boolean;
}

const OTHER_DTYPES = ['float32', 'int32', 'uint8', 'int16', 'int64'] as const;

function runOtherDTypes({ ours, vary }: Case, inputs: object): void {
  if (vary === undefined) return;
  for (const dtype of OTHER_DTYPES) {
    errstate({ all: 'ignore' }, () =>
      ours({ ...inputs, [vary]: (inputs[vary] as NDArray).astype(dtype) })(),
    );
  }
}

function firstResult(work: () => unknown): { result: unknown; allocated: number } {
  let allocated = 0;
  const previous = setAllocator((bytes, zeroed) => {
    allocated += bytes;
    return previous(bytes, zeroed);
  });
  const result = work();
  setAllocator(previous);
  return { result: result instanceof NDArray ? result.copy() : result, allocated };
}

async function runPeer(
  peer: Case['peers'][number],
  inputs: object,
  seconds: number,
): Promise<{ result: unknown; seconds: number }> {
  if ('python' in peer) {
    const folder = fileURLToPath(new URL('.', import.meta.url));
    const code = `
      import sys
      sys.path.append(folder)
      from peer import measure
      measure(peer, inputs, seconds)`;
    const { setup = '', python, compare = 'result' } = peer;
    return numpy(code, { folder, peer: { setup, python, compare }, inputs, seconds });
  }
  const { run, result, dispose } = peer.prepare(inputs);
  const first = result();
  warmUp(run, seconds);
  const outcome = { result: first, seconds: time(run, seconds) };
  dispose?.();
  return outcome;
}

function checkAgreement(
  { name, tolerance }: Case,
  peer: string,
  ours: unknown,
  theirs: unknown,
): void {
  const areArrays = ours instanceof NDArray && theirs instanceof NDArray;
  if (areArrays && ours.dtype === theirs.dtype && arrayEqual(ours, theirs)) return;
  expectSame(ours, theirs, tolerance, `"${name}" differs from ${peer}: result`);
}

/** Times a case and its peers, and throws if their results differ. */
export async function measure(definition: Case, seconds: number): Promise<Row[]> {
  const inputs = definition.inputs();
  runOtherDTypes(definition, inputs);
  const work = definition.ours(inputs);
  const { result, allocated } = firstResult(work);
  const discard = (): void => void work();
  warmUp(() => scope(discard), seconds);
  const times = { reuse: time(() => scope(discard), seconds), plain: time(work, seconds) };

  const rows: Row[] = [];
  for (const peer of definition.peers) {
    const theirs = await runPeer(peer, inputs, seconds);
    checkAgreement(definition, peer.name, result, theirs.result);
    rows.push({
      work: definition.name,
      peer: peer.name,
      peerTime: theirs.seconds,
      reuseTime: times.reuse,
      plainTime: times.plain,
      allocated,
      floor: peer.floor,
      missed: theirs.seconds / times[peer.floorColumn ?? 'reuse'] < (peer.floor ?? 0),
    });
  }
  return rows;
}
