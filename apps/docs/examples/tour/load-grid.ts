import { readFileSync } from 'node:fs';
import { get } from '@ndkit/indexing';
import { abs, array, atleast2d, flip, type NDArray } from '@ndkit/ndarray-core';
import { loadNpy } from '@ndkit/npy/node';

/** A plane of values, with the coordinates of its first and last row and column. */
export interface Grid {
  title: string;
  values: NDArray<'float64'>;
  valueRanges: [[number, number], [number, number]];
  /** What the first coordinate is called. */
  rowName: string;
  /** Whether the first row belongs at the bottom of a picture, as on a map. */
  upwards: boolean;
}

/** Precipitation in 2016, from NOAA's Climate Forecast System 2 (public domain), by vega-datasets. */
export function loadPrecipitation(): Grid {
  const file = new URL('../../node_modules/vega-datasets/data/annual-precip.json', import.meta.url);
  const { width, height, translate, values } = JSON.parse(readFileSync(file, 'utf8')) as {
    width: number;
    height: number;
    translate: [west: number, north: number];
    values: number[];
  };
  const [west, north] = translate;
  return {
    title: 'World precipitation in 2016, mm (NOAA CFSv2, public domain, via vega-datasets)',
    values: flip(array(values).reshape([height, width]), { axis: 0 }),
    // The centres of the one-degree cells.
    valueRanges: [
      [north - height + 0.5, north - 0.5],
      [west + 0.5, west + width - 0.5],
    ],
    rowName: 'latitude',
    upwards: true,
  };
}

/** The plane along the two longest axes of a `.npy` file, through the middle of the others. */
export function loadOwnGrid(path: string): Grid {
  const loaded = loadNpy(path);
  if (loaded.size === 0) throw new Error(`${path} holds no values: its shape is [${loaded.shape}]`);
  const stack = atleast2d(loaded);
  const longest = [...stack.shape.keys()]
    .sort((i, j) => stack.shape[j] - stack.shape[i])
    .slice(0, 2);
  const index = stack.shape.map((length, axis) => (longest.includes(axis) ? ':' : length >> 1));
  const plane = get(stack, ...index);
  const isComplex = plane.dtype.startsWith('complex');
  const notes = [stack.ndim > 2 && `plane [${index.join(', ')}]`, isComplex && 'moduli'];
  return {
    title: [
      `${path}: ${loaded.dtype}, shape [${loaded.shape.join(', ')}]`,
      ...notes.filter(Boolean),
    ].join('; '),
    values: (isComplex ? abs(plane) : plane).astype('float64'),
    valueRanges: [
      [0, plane.shape[0] - 1],
      [0, plane.shape[1] - 1],
    ],
    rowName: 'row',
    upwards: false,
  };
}
