import { warn } from '@ndkit/errstate';

/** Reports something in a file that was read in one of several possible ways. */
export function warnParser(message: string): void {
  warn(Object.assign(new Error(`readCsv: ${message}`), { name: 'ParserWarning' }));
}
