// `npm start` runs this on world precipitation, and `npm start -- FILE.npy` on your own array.
import { resolve } from 'node:path';
import { histogram } from '@ndkit/histogram';
import { get } from '@ndkit/indexing';
import { MultidimView } from '@ndkit/multidim-view';
import {
  allclose,
  greater,
  isfinite,
  max,
  mean,
  min,
  sqrt,
  square,
  subtract,
} from '@ndkit/ndarray-core';
import { Polynomial } from '@ndkit/polynomial';
import { defaultRng } from '@ndkit/random-pcg';
import { brief, drawGrid, drawHistogram } from './tour/draw.ts';
import { type Grid, loadOwnGrid, loadPrecipitation } from './tour/load-grid.ts';

const LOOKUPS = 1_000_000;

function tour({ title, values, valueRanges, rowName, upwards }: Grid): void {
  const [rows, columns] = values.shape;
  const finite = get(values, isfinite(values));
  if (finite.size === 0) throw new Error(`${title}: there is no finite value to look at`);
  console.log(`${title}\n\n${drawGrid(upwards ? get(values, '::-1') : values)}\n`);

  const average = mean(finite);
  const range = `from ${brief(min(finite))} to ${brief(max(finite))}`;
  console.log(`Grid       ${rows} × ${columns}, ${range}, mean ${brief(average)}`);

  // A slice is a view; a mask makes a copy.
  const third = Math.floor(rows / 3);
  const band = get(values, `${third}:${rows - third}`);
  const above = get(band, greater(band, average));
  console.log(`Slice      rows ${third}:${rows - third} hold ${band.size} cells`);
  console.log(`Mask       ${above.size} of them are above that mean`);

  const [lows, highs] = [0, 1].map((end) => valueRanges.map((ends) => ends[end]));
  const keys = defaultRng(42).uniform(lows, highs, { size: [LOOKUPS, 2] });
  const view = new MultidimView(values, { valueRanges, method: 'linear', invalidValue: NaN });
  const start = performance.now();
  const found = view.get(keys);
  const elapsed = (performance.now() - start).toFixed(0);
  const usable = isfinite(found);
  const samples = get(found, usable);
  console.log(
    `Lookup     ${LOOKUPS} random coordinates, linear, in ${elapsed} ms from a cold start`,
  );
  if (samples.size === 0) return;

  if (rows > 1) {
    const position = get(keys, usable, 0);
    const trend = Polynomial.fit(position, samples, 2);
    const error = sqrt(mean(square(subtract(trend.evaluate(position), samples)))).item();
    const [a, b, c] = [...trend.convert().coef.flat, 0, 0].map(brief);
    const formula = `${a} + ${b} x + ${c} x²`.replaceAll('+ -', '- ');
    console.log(`Fit        ${formula} (x is the ${rowName}), RMS error ${brief(error)}`);
  }

  // Values that differ only by rounding leave no room for bins.
  if (allclose(samples, samples.item(0), { rtol: 1e-12, atol: 0 })) return;
  const { hist, binEdges } = histogram(samples, { bins: 8 });
  console.log(`Histogram  of the values found, mean ${brief(mean(samples))}`);
  console.log(drawHistogram(hist, binEdges));
}

try {
  const [path, ...extra] = process.argv.slice(2);
  if (extra.length > 0 || path?.startsWith('-')) throw new Error('Usage: npm start [-- FILE.npy]');
  // npm runs scripts from the repository's root, and keeps the caller's folder in INIT_CWD.
  tour(path ? loadOwnGrid(resolve(process.env.INIT_CWD ?? '', path)) : loadPrecipitation());
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
