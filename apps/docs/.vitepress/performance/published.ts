import json from '../../../benchmark/published.json';
import { digits } from '../../../benchmark/src/report.ts';
import { FORMAT_VERSION, type Results, type Row } from '../../../benchmark/src/results.ts';
import { ratioOf } from '../../../benchmark/src/summaries.ts';

export { duration } from '../../../benchmark/src/report.ts';
export { digits, type Row, ratioOf };

if (json.version !== FORMAT_VERSION) {
  throw new Error(`published.json has format ${json.version}, not ${FORMAT_VERSION}`);
}

/** The one source of every figure on the performance page. */
export const published = json as Results;

export const isLoss = (row: Row): boolean => ratioOf(row, 'reuse') < 1;

/** A ratio to two digits, or more where rounding would make a loss read as 1. */
export function ratioText(ratio: number | undefined): string {
  if (ratio === undefined) return '';
  return ratio < 1 && ratio >= 0.995 ? `${Math.floor(ratio * 1000) / 1000}` : digits(ratio, 2);
}
