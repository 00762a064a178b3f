import { type ArrayLike, asarray, type NDArray, ValueError } from '@ndkit/ndarray-core';
import { describe, isScalar } from '@ndkit/ndarray-core/kernel';
import { Interpreter } from '@ndkit/python-bridge';
import { call } from './python.ts';
import type { Remote } from './remote.ts';
import { type AnyRemoteArray, RemoteArray } from './remote-array.ts';
import type { Session } from './session.ts';

/** A remote array, or a local array or scalar, which is copied to the cluster. */
export type Operand = AnyRemoteArray | ArrayLike;

/** The local type that promotes as `T` does. */
export type Local<T> = T extends AnyRemoteArray<infer D> ? NDArray<D> : T;

export function checkRemote(caller: string, value: unknown): AnyRemoteArray {
  if (value instanceof RemoteArray) return value;
  throw new TypeError(
    `${caller} needs an array on the cluster, as from cluster.array(); got ${describe(value)}`,
  );
}

export function checkSession(caller: string, session: Session, handle: Remote<unknown>): void {
  if (handle.session === session) return;
  throw new ValueError(`${caller} got data of another connection; register it, and attach it here`);
}

/** The connection that the remote ones among `operands` share. There must be one. */
export function sessionOf(caller: string, operands: readonly unknown[]): Session {
  const remote = operands.filter((operand) => operand instanceof RemoteArray);
  const { session } = checkRemote(caller, remote[0] ?? operands[0]);
  for (const handle of remote) checkSession(caller, session, handle);
  return session;
}

/** What Python takes for an array. */
export function toArray(
  session: Session,
  operand: Operand,
  convert: (value: ArrayLike) => NDArray = asarray,
): unknown {
  if (operand instanceof RemoteArray) return operand.graph;
  const local = convert(operand);
  call('job.check_transfer', local.nbytes, session.maxTransferBytes);
  return local;
}

/** Like {@link toArray}, but a scalar stays one, and so takes its dtype from the arrays. */
export function toOperand(
  session: Session,
  operand: Operand,
  convert?: (value: ArrayLike) => NDArray,
): unknown {
  if (Object.is(operand, -0)) return Interpreter.start().float(-0);
  return isScalar(operand) ? operand : toArray(session, operand, convert);
}
