import { get } from '@ndkit/indexing';
import { MultidimView } from '@ndkit/multidim-view';
import {
  abs,
  add,
  linspace,
  max,
  meshgrid,
  min,
  multiply,
  type NDArray,
  stack,
  subtract,
} from '@ndkit/ndarray-core';
import { loadNpy } from '@ndkit/npy';
import type { Chart } from '../chart/chart.ts';
import { image, line } from '../chart/layers.ts';
import { readSample } from '../sample-files.ts';

/** Lookups along each side of the window. It is odd, so that there is a middle row. */
const SIDE = 181;

const heights = loadNpy(await readSample('terrain.npy')).astype('float64');

export interface TerrainLookup {
  maps: Chart[];
  profile: Chart;
  /** The most that the two methods differ by, in metres. */
  largestGap: number;
}

/** The keys of a square with `offsets` along each side, turned about the terrain's middle. */
function windowKeys(offsets: NDArray, degrees: number): NDArray {
  const [across, down] = meshgrid(offsets, offsets);
  const angle = (degrees * Math.PI) / 180;
  const mix = (a: number, b: number): NDArray => add(multiply(down, a), multiply(across, b));
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const middle = heights.shape.map((length) => length / 2);
  return add(stack([mix(cos, sin), mix(-sin, cos)], { axis: -1 }), middle);
}

/** Reads a window that is `cells` wide, by both methods. */
export function lookUpTerrain(cells: number, degrees: number): TerrainLookup {
  const offsets = linspace(-cells / 2, cells / 2, SIDE);
  const keys = windowKeys(offsets, degrees);
  const methods = ['nearest', 'linear'] as const;
  const found = methods.map((method) =>
    new MultidimView(heights, { method, invalidValue: NaN }).get(keys),
  );
  const [nearest, linear] = found;
  const colorRange: [number, number] = [min(nearest), max(nearest)];
  return {
    maps: methods.map((method, k) => ({
      layers: [image(found[k])],
      title: `method: '${method}'`,
      colorRange,
      bare: true,
    })),
    profile: {
      layers: methods.map((method, k) => line(offsets, get(found[k], SIDE >> 1), method)),
      xLabel: 'Cells along the middle row',
      yLabel: 'Height (m)',
      aspect: 0.4,
    },
    largestGap: max(abs(subtract(nearest, linear))),
  };
}
