import { asarray, type NDArray } from '@ndkit/ndarray-core';
import { loadNpy, loadNpz, saveNpy, saveNpz } from '@ndkit/npy';
import { benchmark, type Case } from '../case.ts';
import { integers, uniform } from '../inputs.ts';

function loading(
  name: string,
  file: () => Uint8Array,
  load: (bytes: Uint8Array) => NDArray,
  python: string,
): Case {
  return benchmark({
    name,
    inputs: () => ({ file: asarray(file()) }),
    ours:
      ({ file }) =>
      () =>
        load(file.data),
    peers: [{ name: 'NumPy', setup: 'from io import BytesIO\ndata = file.tobytes()', python }],
  });
}

export const cases: Case[] = [
  loading('loadNpy', () => saveNpy(uniform(1e6, 1)), loadNpy, 'np.load(BytesIO(data))'),
  ...[false, true].map((compressed) =>
    loading(
      `loadNpz, ${compressed ? 'compressed' : 'stored'}`,
      () => saveNpz({ a: integers(1e6, 1, 1000) }, { compressed }),
      (bytes) => loadNpz(bytes).get('a'),
      "np.load(BytesIO(data))['a']",
    ),
  ),
  benchmark({
    name: 'saveNpy',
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
    ],
  }),
];
