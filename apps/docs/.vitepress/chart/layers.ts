import { get } from '@ndkit/indexing';
import { type ArrayLike, asarray, type NDArray, ValueError } from '@ndkit/ndarray-core';
import type { Series } from '@ndkit/series';
import type { Layer, Positions } from './chart.ts';

type Values = ArrayLike | Series;

/** About as many cells as a chart has pixels along one side. */
const IMAGE_SIDE = 512;

const isSeries = (values: Values): values is Series =>
  typeof values === 'object' && values !== null && 'toNdarray' in values;

function realArray(name: string, values: Values, ndim: number): NDArray {
  const a = asarray(isSeries(values) ? values.astype('float64').toNdarray() : values);
  if (a.ndim !== ndim) {
    throw new ValueError(`${name} must be ${ndim}-D to be plotted, but has shape [${a.shape}]`);
  }
  if (a.dtype.startsWith('complex')) {
    throw new TypeError(`${name} is ${a.dtype}; plot its abs, real or imag`);
  }
  return a;
}

/** A copy of just these values: a view would take its whole buffer along to the page. */
const packed = (a: NDArray): Float64Array => a.astype('float64').ravel().data.slice(0, a.size);

function positions(name: string, values: Values): Positions {
  const isTimes = isSeries(values) && values.dtype === 'datetime64[ns]';
  return isTimes ? values.astype('datetime64[ns]').tolist() : packed(realArray(name, values, 1));
}

function points(kind: 'line' | 'dots', x: Values, y: Values, label?: string): Layer {
  const layer = { kind, x: positions('x', x), y: positions('y', y), label };
  if (layer.x.length !== layer.y.length) {
    throw new ValueError(`x has ${layer.x.length} values, but y has ${layer.y.length}`);
  }
  return layer;
}

/** A line through the points. A `label` puts it in the legend. */
export const line = (x: Values, y: Values, label?: string): Layer => points('line', x, y, label);

/** A dot at each point. */
export const dots = (x: Values, y: Values, label?: string): Layer => points('dots', x, y, label);

/** The bars of a histogram, from its `hist` and `binEdges`. */
export function bars(hist: Values, binEdges: Values, label?: string): Layer {
  const heights = packed(realArray('hist', hist, 1));
  const edges = packed(realArray('binEdges', binEdges, 1));
  if (edges.length !== heights.length + 1) {
    throw new ValueError(
      `${heights.length} bars need ${heights.length + 1} edges, not ${edges.length}`,
    );
  }
  return { kind: 'bars', heights, edges, label };
}

/** A 2-D array as colours, with row 0 at the top. A long axis is thinned. */
export function image(grid: ArrayLike): Layer {
  const a = realArray('an image', grid, 2);
  if (a.size === 0) throw new ValueError(`an image of shape [${a.shape}] has no cells`);
  const thinned = get(a, ...a.shape.map((length) => `::${Math.ceil(length / IMAGE_SIDE)}`));
  const [height, width] = thinned.shape;
  return { kind: 'image', values: packed(thinned), width, height, shape: a.shape };
}
