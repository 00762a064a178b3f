import { linspace, mean, square, subtract } from '@ndkit/ndarray-core';
import { Polynomial } from '@ndkit/polynomial';
import { readCsv } from '@ndkit/table-io/csv';
import type { Chart } from '../chart/chart.ts';
import { dots, line } from '../chart/layers.ts';
import { readSample } from '../sample-files.ts';

const table = readCsv(await readSample('global-temp.csv'));
const years = table.column('year').toNdarray();
const anomalies = table.column('temp').toNdarray();

/** A least-squares fit, drawn past both ends of the data, and its root-mean-square residual. */
export function fitTemperatures(degree: number): { chart: Chart; residual: number } {
  const fit = Polynomial.fit(years, anomalies, degree);
  const x = linspace(1870, 2035, 331);
  return {
    chart: {
      layers: [dots(years, anomalies, 'Measured'), line(x, fit.evaluate(x), `Degree ${degree}`)],
      xLabel: 'Year',
      yLabel: 'Temperature anomaly (°C)',
      yRange: [-1, 2],
    },
    residual: Math.sqrt(mean(square(subtract(anomalies, fit.evaluate(years)).astype('float64')))),
  };
}
