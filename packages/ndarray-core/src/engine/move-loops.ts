// The loops that follow positions between two typed arrays of one type. They are unrolled, with loads
// before stores, because V8 must otherwise assume that each store changes the next load.
// The odd elements go first: code after a hot loop is compiled before it has ever run, and V8 then
// throws the fast version away on every call.
// Reach them through `moversFor`, which keeps each copy monomorphic.
import { FLAGS } from '@ndkit/errstate';
import type { Elements } from '../dtype/table.ts';

/** `to[at + i] = from[positions[first + i]]` */
function gather(
  to: Elements,
  at: number,
  from: Elements,
  positions: Int32Array,
  first: number,
  count: number,
): void {
  const end = first + count;
  let t = at;
  let p = first;
  for (; (end - p) & 7; p++, t++) to[t] = from[positions[p]];
  for (; p < end; p += 8, t += 8) {
    const a = from[positions[p]];
    const b = from[positions[p + 1]];
    const c = from[positions[p + 2]];
    const d = from[positions[p + 3]];
    const e = from[positions[p + 4]];
    const f = from[positions[p + 5]];
    const g = from[positions[p + 6]];
    const h = from[positions[p + 7]];
    to[t] = a;
    to[t + 1] = b;
    to[t + 2] = c;
    to[t + 3] = d;
    to[t + 4] = e;
    to[t + 5] = f;
    to[t + 6] = g;
    to[t + 7] = h;
  }
}

/** `to[positions[first + i]] = from[at + i]`, in order, so the last of equal positions wins. */
function scatter(
  to: Elements,
  positions: Int32Array,
  first: number,
  from: Elements,
  at: number,
  count: number,
): void {
  const end = first + count;
  let f = at;
  let p = first;
  for (; (end - p) & 3; p++, f++) to[positions[p]] = from[f];
  for (; p < end; p += 4, f += 4) {
    const a = from[f];
    const b = from[f + 1];
    const c = from[f + 2];
    const d = from[f + 3];
    to[positions[p]] = a;
    to[positions[p + 1]] = b;
    to[positions[p + 2]] = c;
    to[positions[p + 3]] = d;
  }
}

/**
 * `to[positions[first + i] * lanes + lane] += from[(at + i) * lanes + lane]`, in order. Bigints add
 * as numbers do, so one typing serves all. Returns the floating-point flags if `watch` is set.
 */
function scatterAdd(
  to: Float64Array,
  positions: Int32Array,
  first: number,
  from: Float64Array,
  at: number,
  count: number,
  lanes: number,
  watch: boolean,
): number {
  const end = first + count;
  let flags = 0;
  for (let lane = 0; lane < lanes; lane++) {
    for (let p = first, f = at * lanes + lane; p < end; p++, f += lanes) {
      const t = lanes === 1 ? positions[p] : 2 * positions[p] + lane;
      const before = to[t];
      const term = from[f];
      to[t] = before + term;
      if (watch && !Number.isFinite(to[t])) {
        if (Number.isFinite(before) && Number.isFinite(term)) flags |= FLAGS.over;
        else if (before === -term) flags |= FLAGS.invalid;
      }
    }
  }
  return flags;
}

// Not a namespace, whose getters would stay in every bundle made from the built package.
export default { gather, scatter, scatterAdd };
