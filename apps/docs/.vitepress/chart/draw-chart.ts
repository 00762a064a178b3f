import * as Plot from '@observablehq/plot';
import type { Chart, Layer } from './chart.ts';

const COLORS = [
  'var(--nd-c-series-1)',
  'var(--nd-c-series-2)',
  'var(--vp-c-purple-1)',
  'var(--vp-c-text-1)',
];

const colorOf = (index: number): string => COLORS[index % COLORS.length];

function toMark(layer: Layer, color: string, clip: boolean): Plot.Markish {
  switch (layer.kind) {
    case 'line': {
      const { x, y } = layer;
      return Plot.line(x, { x, y, stroke: color, strokeWidth: x.length > 1000 ? 1 : 2, clip });
    }
    case 'dots':
      return Plot.dot(layer.x, { x: layer.x, y: layer.y, fill: color, r: 2.2, clip });
    case 'bars': {
      const { heights, edges } = layer;
      const [x1, x2] = [edges.subarray(0, -1), edges.subarray(1)];
      return Plot.rect(heights, { x1, x2, y1: 0, y2: heights, fill: color, inset: 0.25, clip });
    }
    case 'image': {
      const { values, width, height, shape } = layer;
      // A cell's centre stands at its index.
      const box = { x1: -0.5, y1: -0.5, x2: shape[1] - 0.5, y2: shape[0] - 0.5 };
      const finite = values.map((value) => (Number.isFinite(value) ? value : NaN));
      return Plot.raster(finite, { ...box, width, height, imageRendering: 'pixelated' });
    }
  }
}

/** The labelled layers, with the colours that `drawChart` gives them. */
export const legendOf = ({ layers }: Chart): { label: string; color: string }[] =>
  layers.flatMap((layer, index) =>
    'label' in layer && layer.label ? { label: layer.label, color: colorOf(index) } : [],
  );

/** Draws a chart `width` pixels wide. */
export function drawChart(chart: Chart, width: number): Element {
  const { layers, bare, yRange } = chart;
  const picture = layers.find((layer) => layer.kind === 'image');
  const natural = picture ? Math.min(Math.max(picture.shape[0] / picture.shape[1], 0.3), 1) : 0.55;
  // Years and counts read better without a thousands separator.
  const hasDates = (axis: 'x' | 'y'): boolean =>
    layers.some((layer) => 'x' in layer && Array.isArray(layer[axis]));
  const tickFormat = (axis: 'x' | 'y'): string | undefined => (hasDates(axis) ? undefined : '.7~g');
  return Plot.plot({
    width,
    height: Math.max(Math.round(width * (chart.aspect ?? natural)), bare ? 0 : 220),
    ...(bare ? { axis: null, margin: 0 } : { marginLeft: 52, marginBottom: 36 }),
    ariaLabel: chart.title ?? 'Chart',
    style: { fontSize: '11px', overflow: 'visible' },
    x: { label: chart.xLabel ?? null, tickFormat: tickFormat('x') },
    y: {
      label: chart.yLabel ?? null,
      tickFormat: tickFormat('y'),
      domain: yRange,
      reverse: Boolean(picture),
      grid: !picture && !bare,
    },
    color: picture && { scheme: 'viridis', domain: chart.colorRange, legend: !bare },
    marks: layers.map((layer, index) => toMark(layer, colorOf(index), Boolean(yRange))),
  });
}
