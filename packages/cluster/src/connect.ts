import { ValueError } from '@ndkit/ndarray-core';
import { checkInteger, checkOptions, describe } from '@ndkit/ndarray-core/kernel';
import { checkText } from './check-text.ts';
import { Cluster } from './cluster.ts';
import { translate } from './errors.ts';
import { find, given, loadPython } from './python.ts';
import { checkTransferLimit, Session } from './session.ts';

/** The client's TLS settings, which go to Dask's `Security`. Files are in PEM format. */
export interface TlsOptions {
  /** The path of the certificate of the authority that signed the cluster's. */
  caFile: string;
  /** The path of the client's certificate. */
  cert: string;
  /** The path of its key, unless `cert` holds that too. */
  key?: string;
  /** An OpenSSL cipher string. */
  ciphers?: string;
}

/** Which cluster to join, or what kind to start. */
export interface ConnectOptions {
  /** A scheduler, such as `'tls://scheduler:8786'`. Without it, a local cluster is started. */
  address?: string;
  /** With `address`. Dask's own configuration applies to what is left out. */
  tls?: TlsOptions;
  /** For a local cluster: the number of worker processes. By default it follows the cores. */
  workers?: number;
  /** For a local cluster: the threads in each worker. */
  threadsPerWorker?: number;
  /** For a local cluster: each worker's memory, in bytes or as in `'4GB'`. */
  memoryLimit?: number | string;
  /** The most bytes that one array or table may move. By default 1 GiB. */
  maxTransferBytes?: number;
  /** How long a scheduler may be silent before it counts as lost. By default 30 000. */
  timeoutMs?: number;
  /** Which Python to run, as for `Interpreter.start`. */
  python?: string;
}

function securityOf(tls: TlsOptions): Record<string, unknown> {
  checkOptions('tls', tls, ['caFile', 'cert', 'key', 'ciphers']);
  return given({
    tls_ca_file: checkText('tls.caFile', tls.caFile),
    tls_client_cert: checkText('tls.cert', tls.cert),
    tls_client_key: tls.key,
    tls_ciphers: tls.ciphers,
  });
}

function localOf({ workers, threadsPerWorker, memoryLimit }: ConnectOptions): object {
  const count = (name: string, value: unknown): number | undefined =>
    value === undefined ? undefined : checkInteger(name, value, 1);
  return given({
    n_workers: count('workers', workers),
    threads_per_worker: count('threadsPerWorker', threadsPerWorker),
    memory_limit: typeof memoryLimit === 'string' ? memoryLimit : count('memoryLimit', memoryLimit),
  });
}

/**
 * Joins the Dask scheduler at `address`, or else starts a cluster on loopback, without a dashboard,
 * which stops on `close` or when this process ends.
 *
 * @throws {ConnectionError} if the scheduler cannot be reached.
 * @throws {Error} with the install command, if Dask is missing.
 * @example
 * const cluster = await connect({ workers: 4, memoryLimit: '2GB' });
 */
export async function connect(options: ConnectOptions = {}): Promise<Cluster> {
  // biome-ignore format: one list
  checkOptions('connect', options, [
    'address', 'tls', 'workers', 'threadsPerWorker', 'memoryLimit', 'maxTransferBytes', 'timeoutMs', 'python',
  ]);
  const { address, tls, maxTransferBytes = 2 ** 30, timeoutMs = 30_000 } = options;
  const local = localOf(options);
  const security = tls === undefined ? null : securityOf(tls);
  if (address !== undefined) checkText('address', address);
  if (address !== undefined && Object.keys(local).length > 0) {
    throw new ValueError('workers, threadsPerWorker and memoryLimit cannot go with an address');
  }
  if (security !== null && !address?.startsWith('tls://')) {
    throw new ValueError(`tls needs an address that starts with tls://; got ${describe(address)}`);
  }
  const limit = checkTransferLimit(maxTransferBytes);
  const seconds = checkInteger('timeoutMs', timeoutMs, 1) / 1000;

  await loadPython(options.python);
  try {
    const python = await find('session.Session').callAsync(address, security, seconds, local);
    return new Cluster(new Session(python, limit));
  } catch (error) {
    throw translate(error);
  }
}
