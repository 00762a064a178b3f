import { isMainThread } from 'node:worker_threads';
import { toPlainPython } from '../convert/to-python.ts';
import { NotImplementedError } from '../errors.ts';
import { pythonFile } from '../python-folder.ts';
import { Runtime } from '../runtime/runtime.ts';
import { type Address, loadCApi, type PyStatus } from './c-api.ts';
import { watchExit } from './exit.ts';
import type { Installation } from './locate.ts';

/** Room for a `PyPreConfig`, which has a dozen ints and is filled in by Python alone. */
const PRECONFIG_BYTES = 256;

/** A `PyInterpreterConfig`, field by field: the only kind that may have a GIL of its own. */
const ISOLATED = {
  useMainObmalloc: 0,
  allowFork: 0,
  allowExec: 0,
  allowThreads: 1,
  allowDaemonThreads: 0,
  checkMultiInterpExtensions: 1,
  gil: 2,
};

const running = new Set<Runtime>();

function checkStatus({ type, message }: PyStatus): void {
  if (type !== 0) throw new Error(`Python could not start: ${message}`);
}

function prepare(runtime: Runtime): Runtime {
  const { executable, prefix, path } = runtime.installation;
  runtime.locked(() => {
    const text = (value: unknown): Address => toPlainPython(runtime, value);
    runtime.apply('sys.path.insert', text(0), text(pythonFile('')));
    runtime.mailbox.open();
    runtime.apply('_ndkit.adopt_environment', text(executable), text(prefix), text(path));
  });
  running.add(runtime);
  return runtime;
}

export function checkMainThread(): void {
  if (isMainThread) return;
  throw new Error(
    'Python runs on the main thread only, not in a worker; use callAsync, a SubInterpreter or a child process',
  );
}

/** Starts the main interpreter, which a process can do once. */
export function launchMain(installation: Installation): Runtime {
  const api = loadCApi(installation.library);
  if (api.Py_IsInitialized()) {
    throw new Error('Python already runs in this process, started by another library or copy');
  }
  // The python command's own rules for the locale and UTF-8 mode.
  const preconfig = new Uint8Array(new ArrayBuffer(PRECONFIG_BYTES));
  api.PyPreConfig_InitPythonConfig(preconfig);
  checkStatus(api.Py_PreInitialize(preconfig));
  // From the executable Python finds pyvenv.cfg, the standard library and site-packages.
  api.Py_SetProgramName(api.Py_DecodeLocale(installation.executable, 0));
  api.Py_InitializeEx(0); // 0: no signal handlers
  const runtime = prepare(new Runtime(api, api.PyEval_SaveThread(), installation, true));
  // Node sets up each stream on first use, and must do so before Python adjusts it.
  void [process.stdout, process.stderr];
  runtime.locked(() => runtime.apply('_ndkit.adopt_process'));
  watchExit(runtime, running);
  return runtime;
}

/** Starts an interpreter with its own GIL. */
export function launchSub(parent: Runtime): Runtime {
  const { api, installation } = parent;
  if (installation.version[1] < 12) {
    const message = `a SubInterpreter needs Python 3.12 or later; this is ${installation.version.join('.')}`;
    throw new NotImplementedError('NotImplementedError', message);
  }
  const state: [Address] = [0];
  parent.locked(() => {
    checkStatus(api.Py_NewInterpreterFromConfig(state, Object.values(ISOLATED)));
    // That call gave up the parent's GIL and took the new one.
    api.PyEval_SaveThread();
    api.PyEval_RestoreThread(parent.threadState);
  });
  return prepare(new Runtime(api, state[0], installation, false));
}

/** Ends an interpreter from {@link launchSub}. */
export function endSub(runtime: Runtime): void {
  if (!running.has(runtime)) return;
  if (runtime.isBusy) throw new Error('cannot close an interpreter while a call into it runs');
  runtime.locked(() => runtime.apply('_ndkit.disconnect'));
  running.delete(runtime);
  runtime.end();
}
