import type { Bytes } from '@ndkit/npy';
import { asBytes } from '@ndkit/npy/kernel';
import type { DataFrame } from '@ndkit/series';
import { tableFromIPC } from '@uwdata/flechette';
import { budgetOf, type ReadOptions } from '../options.ts';
import { restoreFrame } from '../pandas-metadata.ts';
import { refuseOtherFormats, unreadable } from '../signatures.ts';
import { withCodecs } from './codecs.ts';
import { readColumn } from './read-column.ts';

/**
 * Copies an Arrow IPC file (Feather 2) or stream, compressed or not, into a frame.
 *
 * @throws {ValueError} if the file is damaged or past `maxBytes`, or a column is nested.
 * @example
 * readArrow(await response.arrayBuffer(), { columns: ['delay'] });
 */
export function readArrow(file: Bytes, options?: ReadOptions): DataFrame {
  const budget = budgetOf('readArrow', options);
  const given = asBytes('readArrow', file, '@ndkit/table-io/arrow/node');
  refuseOtherFormats(given, 'Arrow');
  budget.spend(given.length);
  // Typed arrays need the alignment that the file's buffers have within it.
  const bytes = given.byteOffset % 8 === 0 ? given : given.slice();
  try {
    const exact = { useBigInt: true, useBigIntTimestamp: true, useDecimalInt: true };
    const { schema, children, names } = withCodecs(budget, () => tableFromIPC(bytes, exact));
    if (schema.version === undefined) throw new Error('it has no schema');
    const size = children[0]?.length ?? 0;
    return restoreFrame(
      schema.metadata?.get('pandas'),
      names as string[],
      options?.columns,
      size,
      (k) => readColumn(children[k], budget),
    );
  } catch (error) {
    throw unreadable('Arrow', error);
  }
}
