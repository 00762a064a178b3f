import { arrayEqual, NDArray } from '@ndkit/ndarray-core';
import { expectSame } from '@ndkit/testkit';
import type { Case } from './case.ts';

/** Throws unless a peer's result is ours, within the case's tolerance or the peer's own. */
export function checkAgreement(
  definition: Case,
  peer: Case['peers'][number],
  ours: unknown,
  theirs: unknown,
): void {
  const areArrays = ours instanceof NDArray && theirs instanceof NDArray;
  if (areArrays && ours.dtype === theirs.dtype && arrayEqual(ours, theirs)) return;
  const tolerance = peer.tolerance ?? definition.tolerance;
  const { name, digest = (result) => result } = peer;
  const path = `"${definition.name}" differs from ${name}: result`;
  expectSame(digest(ours), digest(theirs), tolerance, path);
}
