import { ValueError } from '@ndkit/ndarray-core';
import { checkChoice, checkOptions, describe } from '@ndkit/ndarray-core/kernel';
import type { MergeOptions } from '@ndkit/series';
import { checkSession } from './operands.ts';
import { call } from './python.ts';
import { RemoteFrame } from './remote-frame.ts';

/** The options of the local `merge` that apply to rows in no set order. */
export type RemoteMergeOptions = Omit<MergeOptions, 'sort' | 'maxRows'>;

/**
 * Joins two remote tables on columns, by default all that they share. The rows are those of the
 * local `merge`, in no set order.
 *
 * @throws {KeyError} for a key that is no column.
 * @example
 * merge(flights, cluster.frame(airports), { leftOn: 'origin', rightOn: 'iata', how: 'left' });
 */
export function merge(
  left: RemoteFrame,
  right: RemoteFrame,
  options: RemoteMergeOptions = {},
): RemoteFrame {
  checkOptions('merge', options, ['how', 'on', 'leftOn', 'rightOn', 'suffixes']);
  for (const table of [left, right]) {
    if (table instanceof RemoteFrame) continue;
    throw new TypeError(
      `merge needs tables on the cluster, as from cluster.frame(); got ${describe(table)}`,
    );
  }
  checkSession('merge', left.session, right);
  const { on, leftOn, rightOn, suffixes = ['_x', '_y'] } = options;
  const how = checkChoice('how', options.how ?? 'inner', ['inner', 'left', 'right', 'outer']);
  const sides = [leftOn, rightOn].filter((side) => side !== undefined).length;
  if (sides === 1 || (sides === 2 && on !== undefined)) {
    throw new ValueError('merge takes either on, or both leftOn and rightOn');
  }
  const shared = on ?? left.columns.filter((name) => right.columns.includes(name));
  const keys = [left.toNames(leftOn ?? shared), right.toNames(rightOn ?? shared)];
  if (keys[0].length !== keys[1].length) {
    throw new ValueError('leftOn and rightOn must name as many columns');
  }
  return left.like(call('tables.merge', left.graph, right.graph, how, ...keys, suffixes));
}
