import { get, take } from '@ndkit/indexing';
import { MultidimView } from '@ndkit/multidim-view';
import { isfinite, linspace, max, meshgrid, type NDArray, stack, where } from '@ndkit/ndarray-core';
import { quantile, searchsorted } from '@ndkit/sorting';

const WIDTH = 78;
const MAX_HEIGHT = 22;
const SHADES = ' .:-=+*#%@';

/** Rounds to four digits, for a summary. */
export function brief(value: number): string {
  return `${Number(value.toPrecision(4))}`;
}

/** Draws a plane in characters. Each shade covers a tenth of the values; `?` is not finite. */
export function drawGrid(values: NDArray<'float64'>): string {
  const [rows, columns] = values.shape;
  // A character is about twice as tall as it is wide.
  const height = Math.min(MAX_HEIGHT, Math.ceil((WIDTH * rows) / columns / 2));
  const [down, across] = [linspace(0, rows - 1, height), linspace(0, columns - 1, WIDTH)];
  const keys = stack(meshgrid(down, across, { indexing: 'ij' }), { axis: -1 });
  const pixels = new MultidimView(values).get(keys);

  const steps = get(linspace(0, 1, SHADES.length + 1), '1:-1');
  const levels = searchsorted(quantile(get(values, isfinite(values)), steps), pixels);
  const characters = take(
    new TextEncoder().encode(`${SHADES}?`),
    where(isfinite(pixels), levels, -1),
  );
  return [...characters].map((row) => String.fromCharCode(...row.flat)).join('\n');
}

/** Draws one bar for each bin. */
export function drawHistogram(hist: NDArray<'int64'>, binEdges: NDArray<'float64'>): string {
  const tallest = max(hist);
  const bar = (count: number, bin: number): string => {
    const range = `${brief(binEdges.item(bin))} to ${brief(binEdges.item(bin + 1))}`;
    return `${range.padStart(22)} ${`${count}`.padStart(7)} ${'#'.repeat(Math.ceil((46 * count) / tallest))}`;
  };
  return [...hist.flat].map(bar).join('\n');
}
