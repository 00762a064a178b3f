import { ValueError } from '@ndkit/ndarray-core';

/** Runs `read`, and puts `subject`, a file or an entry, in front of any complaint about the data. */
export function naming<R>(subject: string, read: () => R): R {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    throw new ValueError(`${subject}: ${error.message}`, { cause: error });
  }
}
