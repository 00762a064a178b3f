import { fileURLToPath } from 'node:url';
import { ImportError, Interpreter, type PyValue } from '@ndkit/python-bridge';
import { translate } from './errors.ts';

// Kept off `sys.path`, which local workers inherit: they run what any other worker would.
const LOAD_PACKAGE = `
def load(path):
    import importlib.util, sys
    spec = importlib.util.spec_from_file_location("_ndkit_cluster", path)
    sys.modules.setdefault(spec.name, importlib.util.module_from_spec(spec))
`;

type ModuleName =
  | 'indexing'
  | 'job'
  | 'operations'
  | 'reductions'
  | 'session'
  | 'sources'
  | 'summaries'
  | 'tables'
  | 'tasks';

/** A function or class of the package's Python sources, as in `'sources.arange'`. */
export type PythonName = `${ModuleName}.${string}`;

let isLoaded = false;

/**
 * Starts Python and imports Dask, which takes a while, off the JS thread.
 *
 * @throws {Error} with the install command, if Dask is missing.
 */
export async function loadPython(python: string | undefined): Promise<void> {
  const py = Interpreter.start({ python });
  if (isLoaded) return;
  const path = fileURLToPath(new URL('../python/_ndkit_cluster/__init__.py', import.meta.url));
  py.createModule(LOAD_PACKAGE).callMethod('load', path);
  try {
    await py.importModule('importlib').callMethodAsync('import_module', '_ndkit_cluster.job');
  } catch (cause) {
    if (!(cause instanceof ImportError)) throw cause;
    throw new Error(
      `@ndkit/cluster needs Dask (${cause.message}). Install it with:\n  "${py.executable}" -m pip install "dask[array,dataframe,distributed]"`,
      { cause },
    );
  }
  isLoaded = true;
}

export function find(name: PythonName): PyValue {
  const [module, attribute] = name.split('.');
  return Interpreter.start().importModule(`_ndkit_cluster.${module}`).getAttr(attribute);
}

/** Calls Python for work that does not wait on the cluster, such as building a graph. */
export function call(target: PythonName | PyValue, ...args: unknown[]): PyValue {
  try {
    return (typeof target === 'string' ? find(target) : target).call(...args);
  } catch (error) {
    throw translate(error);
  }
}

/** Leaves out what is undefined, so that Python's defaults apply. */
export function given(options: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
