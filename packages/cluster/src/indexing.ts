import { type Index, type IndexMode, Slice, s_ } from '@ndkit/indexing';
import { type DType, IndexError } from '@ndkit/ndarray-core';
import {
  asarrayPreferIntegers,
  asIntegerArray,
  checkChoice,
  checkInteger,
  checkOptions,
} from '@ndkit/ndarray-core/kernel';
import { Interpreter } from '@ndkit/python-bridge';
import { checkRemote, type Operand, sessionOf, toArray } from './operands.ts';
import type { AnyRemoteArray, RemoteArray } from './remote-array.ts';
import type { Session } from './session.ts';

function parse(text: string): readonly Index[] {
  return s_(Object.assign([text], { raw: [text] }));
}

function toEntry(session: Session, entry: Index | AnyRemoteArray): unknown {
  if (entry === null || typeof entry === 'string' || typeof entry === 'bigint') return entry;
  if (typeof entry === 'number') {
    if (Number.isSafeInteger(entry)) return entry + 0;
    throw new IndexError(`an index must be an integer; got ${entry}`);
  }
  if (!(entry instanceof Slice)) return toArray(session, entry, asarrayPreferIntegers);
  // An open end may be written as a huge number, which would reach Python as a float.
  const [start, stop, step] = [entry.start, entry.stop, entry.step].map((bound) =>
    bound === null ? null : BigInt(checkInteger('each part of a slice', bound)),
  );
  return Interpreter.start().get('slice').call(start, stop, step);
}

/**
 * Indexes as the local `get` does. Index arrays and masks may be local or remote; a remote mask
 * must be the only array in its index, and leaves a length unknown.
 *
 * @throws {IndexError} for an index out of bounds; for a remote one, when the result is computed.
 * @example
 * get(x, '::2', [0, 3]);
 * get(x, greater(x, 0));
 */
export function get<D extends DType>(
  a: AnyRemoteArray<D>,
  ...index: readonly (Index | AnyRemoteArray)[]
): RemoteArray<D> {
  const session = sessionOf('get', [checkRemote('get', a), ...index]);
  const entries = index.flatMap<Index | AnyRemoteArray>((entry) =>
    typeof entry === 'string' ? parse(entry) : [entry],
  );
  return a.derive(
    'indexing.get',
    entries.map((entry) => toEntry(session, entry)),
  );
}

/**
 * Takes elements along an axis, or from the flattened array, by local or remote indices.
 *
 * @throws {IndexError} for an index out of bounds, in the default mode.
 * @example
 * take(x, [0, -1], { axis: 0 });
 */
export function take<D extends DType>(
  a: AnyRemoteArray<D>,
  indices: Operand,
  options?: { axis?: number | null; mode?: IndexMode },
): RemoteArray<D> {
  checkOptions('take', options, ['axis', 'mode']);
  const session = sessionOf('take', [checkRemote('take', a), indices]);
  const { axis = null, mode = 'raise' } = options ?? {};
  return a.derive(
    'indexing.take',
    toArray(session, indices, (values) => asIntegerArray('indices', values)),
    axis === null ? null : checkInteger('axis', axis),
    checkChoice('mode', mode, ['raise', 'wrap', 'clip']),
  );
}
