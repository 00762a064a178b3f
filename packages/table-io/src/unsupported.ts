import { ValueError } from '@ndkit/ndarray-core';

/** The error for a column of `what`, such as lists. */
export function unsupported(what: string): ValueError {
  return new ValueError(`a column cannot hold ${what}; set columns to leave it out`);
}
