import { asarray, type NDArray } from '@ndkit/ndarray-core';
import { loadNpy, loadNpz, saveNpy, saveNpz } from '@ndkit/npy';
import type * as np from 'numpy-ts';
import { benchmark, type Case } from '../case.ts';
import { integers, uniform } from '../inputs.ts';
import { numpyTs, preparedNumpyTs } from '../numpy-ts-peer.ts';

function loading(
  name: string,
  file: () => Uint8Array,
  load: (bytes: Uint8Array) => NDArray,
  python: string,
  theirs: (library: typeof np, bytes: Uint8Array) => unknown,
): Case {
  return benchmark({
    name,
    memoryBound: name === 'loadNpy',
    inputs: () => ({ file: asarray(file()) }),
    ours:
      ({ file }) =>
      () =>
        load(file.data),
    peers: [
      { name: 'NumPy', setup: 'from io import BytesIO\ndata = file.tobytes()', python },
      preparedNumpyTs((np, { file }) => {
        const bytes = (file.data as Uint8Array).slice();
        return () => theirs(np, bytes);
      }),
    ],
  });
}

export const cases: Case[] = [
  loading(
    'loadNpy',
    () => saveNpy(uniform(1e6, 1)),
    loadNpy,
    'np.load(BytesIO(data))',
    (np, bytes) => np.parseNpy(bytes),
  ),
  ...[false, true].map((compressed) =>
    loading(
      `loadNpz, ${compressed ? 'compressed' : 'stored'}`,
      () => saveNpz({ a: integers(1e6, 1, 1000) }, { compressed }),
      (bytes) => loadNpz(bytes).get('a'),
      "np.load(BytesIO(data))['a']",
      compressed
        ? async (np, bytes) => (await np.parseNpz(bytes)).arrays.get('a')
        : (np, bytes) => np.parseNpzSync(bytes).arrays.get('a'),
    ),
  ),
  benchmark({
    name: 'saveNpy',
    memoryBound: true,
    inputs: () => ({ a: uniform(1e6, 1) }),
    vary: 'a',
    ours:
      ({ a }) =>
      () =>
        asarray(saveNpy(a)),
    peers: [
      {
        name: 'NumPy',
        setup: `from io import BytesIO
def save(a):
    file = BytesIO()
    np.save(file, a)
    return file.getbuffer()`,
        python: 'save(a)',
        compare: 'np.frombuffer(result, np.uint8)',
      },
      // It writes a later version of the format.
      numpyTs((np, { a }) => np.serializeNpy(a), {
        compare: (bytes) => asarray(bytes),
        digest: (file) => loadNpy((file as NDArray<'uint8'>).data),
      }),
    ],
  }),
];
