import type { Job, Send } from '../messages.ts';
import type { Require } from './compile.ts';

const MODULES: Record<string, (job: Job, send: Send) => Promise<object>> = {
  '@ndkit/bytes': () => import('@ndkit/bytes'),
  '@ndkit/errstate': () => import('@ndkit/errstate'),
  '@ndkit/histogram': () => import('@ndkit/histogram'),
  '@ndkit/indexing': () => import('@ndkit/indexing'),
  '@ndkit/linalg': () => import('@ndkit/linalg'),
  '@ndkit/multidim-view': () => import('@ndkit/multidim-view'),
  '@ndkit/ndarray-core': () => import('@ndkit/ndarray-core'),
  '@ndkit/npy': () => import('@ndkit/npy'),
  '@ndkit/polynomial': () => import('@ndkit/polynomial'),
  '@ndkit/random-pcg': () => import('@ndkit/random-pcg'),
  '@ndkit/random-pcg/multivariate-normal': () => import('@ndkit/random-pcg/multivariate-normal'),
  '@ndkit/series': () => import('@ndkit/series'),
  '@ndkit/sorting': () => import('@ndkit/sorting'),
  '@ndkit/sparse': () => import('@ndkit/sparse'),
  '@ndkit/strings': () => import('@ndkit/strings'),
  '@ndkit/symbol-table': () => import('@ndkit/symbol-table'),
  '@ndkit/table-io': () => import('@ndkit/table-io'),
  '@ndkit/table-io/csv': () => import('@ndkit/table-io/csv'),
  '@ndkit/table-io/npy': () => import('@ndkit/table-io/npy'),
  playground: async ({ files }, send) => {
    const [{ page }, api] = await Promise.all([import('./page.ts'), import('./playground.ts')]);
    Object.assign(page, { files, send });
    return api;
  },
};

/** A misspelt import is an error, as in a real module, and not an `undefined` that fails later. */
const withCheckedNames = (name: string, module: object): object =>
  new Proxy(
    { ...module, __esModule: true },
    {
      get(exports, key) {
        // `await` asks every value for a `then`.
        if (key in exports || key === 'then' || typeof key === 'symbol') {
          return Reflect.get(exports, key);
        }
        throw new SyntaxError(`'${name}' has no export named '${key}'`);
      },
    },
  );

/** Fetches the modules that the program names, so that it can then import them at once. */
export async function loadModules(job: Job, send: Send): Promise<Require> {
  const loading = Object.entries(MODULES)
    .filter(([name]) => job.code.includes(name))
    .map(async ([name, load]) => [name, withCheckedNames(name, await load(job, send))] as const);
  const loaded = new Map(await Promise.all(loading));
  return (name) => {
    const module = loaded.get(name);
    if (module) return module;
    const known = Object.keys(MODULES).join(', ');
    throw new Error(`'${name}' cannot be imported here. These can: ${known}`);
  };
}
