import { checkOptions } from '@ndkit/ndarray-core/kernel';
import type { ChartOptions, Layer } from '../../chart/chart.ts';
import { page } from './page.ts';

type PlotOptions = Pick<ChartOptions, 'title' | 'xLabel' | 'yLabel' | 'yRange'>;

/** What one run may draw. The page does the drawing, and has to stay responsive. */
const LIMITS = {
  plots: 20,
  layers: 200,
  'dots and bars': 20_000,
  'points on lines': 200_000,
  'image cells': 1_000_000,
};

type Cost = [what: keyof typeof LIMITS, amount: number];

const spent = new Map<Cost[0], number>();

function costOf(layer: Layer): Cost {
  switch (layer?.kind) {
    case 'line':
      return ['points on lines', layer.x.length];
    case 'dots':
      return ['dots and bars', layer.x.length];
    case 'bars':
      return ['dots and bars', layer.heights.length];
    case 'image':
      return ['image cells', layer.values.length];
    default:
      throw new TypeError('plot takes what line, dots, bars or image give, or a list of those');
  }
}

function spend([what, amount]: Cost): void {
  const total = (spent.get(what) ?? 0) + amount;
  if (total > LIMITS[what]) {
    throw new RangeError(`a run may draw ${LIMITS[what]} ${what}, and this plot makes ${total}`);
  }
  spent.set(what, total);
}

/** Shows one layer, or several on the same axes, in the output. */
export function plot(content: Layer | Layer[], options?: PlotOptions): void {
  checkOptions('plot', options, ['title', 'xLabel', 'yLabel', 'yRange']);
  const layers = Array.isArray(content) ? content : [content];
  const costs: Cost[] = [['plots', 1], ['layers', layers.length], ...layers.map(costOf)];
  costs.forEach(spend);
  page.send?.({ kind: 'chart', chart: { ...options, layers } });
}
