import { ramp } from '../coding.ts';
import { allocate, type StringBuffers, sizeOf } from './buffers.ts';
import { orderOfRows } from './compare.ts';

/** Up to this many rows are sorted by insertion. */
const FEW = 24;

function insertionSort(
  rows: StringBuffers,
  order: Int32Array,
  start: number,
  end: number,
  depth: number,
): void {
  for (let i = start + 1; i < end; i++) {
    const row = order[i];
    let at = i;
    for (; at > start && orderOfRows(rows, order[at - 1], rows, row, depth) > 0; at--) {
      order[at] = order[at - 1];
    }
    order[at] = row;
  }
}

/** The order of distinct rows, none missing: a radix sort from the first byte on. */
export function sortRows(rows: StringBuffers): Int32Array {
  const { offsets, data } = rows;
  const order = ramp(sizeOf(rows));
  const spare = allocate('int32', order.length);
  // A key is a byte, or 0 once the row has ended. UTF-8 has no byte 0xff, so one more still fits.
  const keys = allocate('uint8', order.length);
  const places = new Int32Array(256);
  const pending = [{ start: 0, end: order.length, depth: 0 }];
  for (let run = pending.pop(); run !== undefined; run = pending.pop()) {
    const { start, end, depth } = run;
    let [least, most] = [255, 0];
    for (let i = start; i < end; i++) {
      const at = offsets[order[i]] + depth;
      const key = at < offsets[order[i] + 1] ? data[at] + 1 : 0;
      keys[i] = key;
      places[key]++;
      if (key < least) least = key;
      if (key > most) most = key;
    }
    for (let key = least, place = start; key <= most; key++) {
      const count = places[key];
      places[key] = place;
      place += count;
    }
    for (let i = start; i < end; i++) spare[places[keys[i]]++] = order[i];
    for (let i = start; i < end; i++) order[i] = spare[i];
    for (let key = least, from = start; key <= most; key++) {
      const to = places[key];
      if (to - from > FEW) pending.push({ start: from, end: to, depth: depth + 1 });
      else insertionSort(rows, order, from, to, depth + 1);
      places[key] = 0;
      from = to;
    }
  }
  return order;
}
