// G. Marsaglia and W. W. Tsang, "The Ziggurat Method for Generating Random Variables" (2000).
//
// A density is covered by 256 layers of equal area. One draw picks a layer and a point along it,
// x = steps * width. Left of the edge of the layer above, as 99 in 100 are, x is under the curve.
import { the } from '../../../ndarray-core/kernels/lib/dispatch';
import { at, put } from '../../../ndarray-core/kernels/lib/vector';
import { exp, log1p } from './elementary';
import { enqueue, next32, next64, Queue, unit } from './source';
import { EXPONENTIAL_EDGES, LAYERS, NORMAL_EDGES } from './ziggurat-edges';

// A ziggurat has two columns for each float type: the number of steps that are surely under the
// curve, and the density at the edge. float32 has a third, the width of a step.
const SURE_STEPS = 0;
const DENSITY = 1;
const WIDTH = 2;
const TABLE_BYTES = LAYERS * (2 * 8 + 3 * 4);
const NORMAL_TABLE = memory.data(TABLE_BYTES, 8);
const EXPONENTIAL_TABLE = memory.data(TABLE_BYTES, 8);

// @inline
function column<T>(table: usize, index: i32): usize {
  return table + (sizeof<T>() === 4 ? 2 * LAYERS * 8 : 0) + index * LAYERS * sizeof<T>();
}

export class Normal {
  // @inline
  table(): usize {
    return NORMAL_TABLE;
  }

  // @inline
  edge(layer: i32): f64 {
    return at<f64>(NORMAL_EDGES, layer);
  }

  /** The steps along a layer, in float64. */
  // @inline
  length(): f64 {
    return 4503599627370496.0; // 2^52
  }

  // @inline
  layer<_T>(bits: u64): i32 {
    return <i32>bits & 0xff;
  }

  // @inline
  steps<_T>(bits: u64): i64 {
    return (bits >> 9) & 0xfffffffffffff;
  }

  /** Bit 8 is the sign. A branch on it would be mispredicted every other time. */
  // @inline
  signed<T>(x: T, bits: u64): T {
    return <T>reinterpret<f64>(reinterpret<u64>(<f64>x) | ((bits >> 8) << 63));
  }

  density<T>(x: T): f64 {
    return exp<f64>(-0.5 * <f64>x * <f64>x);
  }

  /** G. Marsaglia, "Generating a Variable from the Tail of the Normal Distribution" (1964). */
  tail<T>(bits: u64): T {
    while (true) {
      const x = <T>-0.27366123732975828 * log1p<T>(-unit<T>()); // -1 / the last edge
      const y = -log1p<T>(-unit<T>());
      if (y + y > x * x) return this.signed<T>(<T>this.edge(LAYERS - 1) + x, bits >> 9);
    }
  }
}

export class Exponential {
  // @inline
  table(): usize {
    return EXPONENTIAL_TABLE;
  }

  // @inline
  edge(layer: i32): f64 {
    return at<f64>(EXPONENTIAL_EDGES, layer);
  }

  /** The steps along a layer, in float64. */
  // @inline
  length(): f64 {
    return 9007199254740992.0; // 2^53
  }

  // @inline
  layer<T>(bits: u64): i32 {
    return (<i32>bits >> (sizeof<T>() === 4 ? 1 : 3)) & 0xff;
  }

  // @inline
  steps<T>(bits: u64): i64 {
    return bits >> (sizeof<T>() === 4 ? 9 : 11);
  }

  // @inline
  signed<T>(x: T, _bits: u64): T {
    return x;
  }

  density<T>(x: T): f64 {
    return exp<T>(-x);
  }

  tail<T>(_bits: u64): T {
    return <T>this.edge(LAYERS - 1) - log1p<T>(-unit<T>());
  }
}

/** Derives the columns for `T` from the edges. */
function tabulate<Curve, T>(): void {
  const curve = the<Curve>();
  const steps = sizeof<T>() === 4 ? 8388608.0 : curve.length(); // 2^23
  for (let layer = 0; layer < LAYERS; layer++) {
    const edge = curve.edge(layer);
    const above = layer === 1 ? 0 : curve.edge((layer + LAYERS - 1) % LAYERS);
    const density = layer === 0 ? 1 : curve.density<f64>(edge);
    if (sizeof<T>() === 4) put<T>(column<T>(curve.table(), WIDTH), layer, <T>(edge / steps));
    put<T>(column<T>(curve.table(), SURE_STEPS), layer, <T>nearest((above / edge) * steps));
    put<T>(column<T>(curve.table(), DENSITY), layer, <T>density);
  }
}

/** Moves a float32 entry of the exponential table by one place, to where NumPy has it. */
function nudge(index: i32, layer: i32, ulps: i32): void {
  const entries = column<f32>(EXPONENTIAL_TABLE, index);
  put<i32>(entries, layer, at<i32>(entries, layer) + ulps);
}

tabulate<Normal, f64>();
tabulate<Normal, f32>();
tabulate<Exponential, f64>();
tabulate<Exponential, f32>();
nudge(WIDTH, 226, 1);
nudge(DENSITY, 128, -1);
nudge(DENSITY, 154, 1);
nudge(DENSITY, 171, -1);

// @inline
function entry<Curve, T>(index: i32, layer: i32): T {
  return at<T>(column<T>(the<Curve>().table(), index), layer);
}

// @inline
function stepWidth<Curve, T>(layer: i32): T {
  if (sizeof<T>() === 4) return entry<Curve, T>(WIDTH, layer);
  return <T>(the<Curve>().edge(layer) * (1 / the<Curve>().length()));
}

/** One draw from the standard form of `Curve`. */
export function ziggurat<Curve, T>(): T {
  const curve = the<Curve>();
  while (true) {
    const bits = sizeof<T>() === 4 ? <u64>next32() : next64();
    const layer = curve.layer<T>(bits);
    const steps = <T>curve.steps<T>(bits);
    const x = steps * stepWidth<Curve, T>(layer);
    if (steps < entry<Curve, T>(SURE_STEPS, layer)) return curve.signed<T>(x, bits);
    if (layer === 0) return curve.tail<T>(bits);
    const bottom = entry<Curve, T>(DENSITY, layer);
    const height = (entry<Curve, T>(DENSITY, layer - 1) - bottom) * unit<T>() + bottom;
    if (<f64>height < curve.density<T>(x)) return curve.signed<T>(x, bits);
  }
}

/** `n` float64 draws. Each takes at least one word, so `n` words are generated first, in place. */
export function fillZiggurat<Curve>(n: i32, out: usize): void {
  const curve = the<Curve>();
  const end = out + 8 * <usize>n;
  enqueue(n, out);
  for (let to = out; to < end; to += 8) {
    let from = Queue.head;
    for (; from < end; from += 8, to += 8) {
      const bits = load<u64>(from);
      const layer = curve.layer<f64>(bits);
      const steps = <f64>curve.steps<f64>(bits);
      if (steps >= entry<Curve, f64>(SURE_STEPS, layer)) break;
      store<f64>(to, curve.signed<f64>(steps * stepWidth<Curve, f64>(layer), bits));
    }
    Queue.head = from;
    if (to < end) store<f64>(to, ziggurat<Curve, f64>());
  }
}
