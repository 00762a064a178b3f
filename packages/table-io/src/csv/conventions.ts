import { ValueError } from '@ndkit/ndarray-core';
import type { Column } from '@ndkit/series';

/** A column that reads in two ways, until other columns show which convention the file follows. */
export type Pending = () => Column;

/** What the columns of a file prove about one convention, such as its decimal mark. */
export class Convention<Choice> {
  readonly proven = new Set<Choice>();

  /** The one choice that columns have proven. Without one, `doubt` makes the error's message. */
  settle(doubt: () => string): Choice {
    if (this.proven.size !== 1) throw new ValueError(doubt());
    return [...this.proven][0];
  }
}
