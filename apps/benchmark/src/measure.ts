import { errstate } from '@ndkit/errstate';
import { NDArray, scope, setAllocator } from '@ndkit/ndarray-core';
import { checkAgreement } from './agreement.ts';
import type { Case, JsPeer } from './case.ts';
import { bytesOf, timePlainCopy } from './plain-copy.ts';
import { type Outcome, runPythonPeer } from './python-peer.ts';
import type { Row } from './results.ts';
import { time, timeAsync, timeFromCold } from './time.ts';

const OTHER_DTYPES = ['float32', 'int32', 'uint8', 'int16', 'int64'] as const;

type Ours = Pick<Row, 'reuseTime' | 'plainTime' | 'allocated'> & { result: unknown };

function runOtherDTypes({ ours, vary }: Case, inputs: object): void {
  if (vary === undefined) return;
  for (const dtype of OTHER_DTYPES) {
    errstate({ all: 'ignore' }, () =>
      ours({ ...inputs, [vary]: (inputs[vary] as NDArray).astype(dtype) })(),
    );
  }
}

function firstResult(work: () => unknown): Pick<Ours, 'result' | 'allocated'> {
  let allocated = 0;
  const previous = setAllocator((bytes, zeroed) => {
    allocated += bytes;
    return previous(bytes, zeroed);
  });
  const result = work();
  setAllocator(previous);
  return { result: result instanceof NDArray ? result.copy() : result, allocated };
}

function runOurs(definition: Case, inputs: object, seconds: number): Ours {
  runOtherDTypes(definition, inputs);
  const work = definition.ours(inputs);
  const first = firstResult(work);
  const discard = (): void => void work();
  const reuseTime = timeFromCold(() => scope(discard), seconds);
  return { ...first, reuseTime, plainTime: time(work, seconds) };
}

async function runJsPeer(peer: JsPeer<object>, inputs: object, seconds: number): Promise<Outcome> {
  const { run, result, dispose } = peer.prepare(inputs);
  const first = result();
  const timer = first instanceof Promise ? timeAsync : timeFromCold;
  const outcome = { result: await first, seconds: await timer(run, seconds) };
  dispose?.();
  return outcome;
}

function besideCopy(
  { memoryBound }: Case,
  inputs: object,
  { result, reuseTime }: Ours,
  seconds: number,
): Pick<Row, 'bytes' | 'copyRatio'> {
  if (!memoryBound) return {};
  const bytes = memoryBound === true ? bytesOf([inputs, result]) : memoryBound.bytes;
  return { bytes, copyRatio: timePlainCopy(bytes, seconds / 5) / reuseTime };
}

/** Times a case and its peers, and throws if their results differ. */
export async function measure(suite: string, definition: Case, seconds: number): Promise<Row[]> {
  const { name: work, size = 1e6, setting } = definition;
  const inputs = definition.inputs();
  const job = (): Ours => runOurs(definition, inputs, seconds);
  const ours = setting ? await setting.around(job) : job();
  const { result, ...figures } = ours;
  const copy = besideCopy(definition, inputs, ours, seconds);

  const rows: Row[] = [];
  for (const peer of definition.peers) {
    const isPython = 'python' in peer;
    const theirs = isPython
      ? await runPythonPeer(peer, inputs, seconds)
      : await runJsPeer(peer, inputs, seconds);
    checkAgreement(definition, peer, result, theirs.result);
    const { floor, floorColumn = 'reuse' } = peer;
    rows.push({
      suite,
      work,
      size,
      setting: setting?.name ?? 'one thread',
      peer: peer.name,
      peerKind: peer.kind ?? (isPython ? 'python' : 'js'),
      peerTime: theirs.seconds,
      ...figures,
      ...copy,
      ...(floor !== undefined && { floor, floorColumn }),
      missed: theirs.seconds / figures[`${floorColumn}Time`] < (floor ?? 0),
      seconds,
    });
  }
  return rows;
}
