// `npm run flights`: where were flights delayed most? Both files come from the vega-datasets
// package; the flights are from the on-time data of the U.S. Bureau of Transportation Statistics.
import { merge } from '@ndkit/series';
import { readCsv } from '@ndkit/table-io/csv/node';
import { readParquet } from '@ndkit/table-io/parquet/node';

const LEAST_FLIGHTS = 1000;

const dataFile = (name: string): URL =>
  new URL(`../data/${name}`, import.meta.resolve('vega-datasets'));

function timed<R>(step: string, work: () => R): R {
  const start = performance.now();
  const result = work();
  console.log(`${step.padEnd(22)} ${Math.round(performance.now() - start)} ms`);
  return result;
}

const flights = timed('Read the flights', () =>
  readParquet(dataFile('flights-3m.parquet'), { columns: ['origin', 'delay'] }),
);
const airports = timed('Read the airports', () =>
  readCsv(dataFile('airports.csv'), { usecols: ['iata', 'name'], dtype: { name: 'category' } }),
);
const joined = timed('Join them', () =>
  merge(flights, airports, { leftOn: 'origin', rightOn: 'iata' }),
);
const delays = timed('Group by airport', () =>
  joined.groupBy(['origin', 'name']).agg({
    flights: ['delay', 'count'],
    mean: ['delay', 'mean'],
    longest: ['delay', 'max'],
  }),
);

const busy = delays.filter(delays.column('flights').ge(LEAST_FLIGHTS));
const worst = busy.sortValues('mean', { ascending: false }).head(10);

console.log(`\nThe worst delays in minutes, among ${joined.length.toLocaleString('en')} flights,`);
console.log(
  `by airport of origin, for those with at least ${LEAST_FLIGHTS.toLocaleString('en')}:\n`,
);
console.log(worst.resetIndex().toString());
console.log('\nData: U.S. Bureau of Transportation Statistics, through vega-datasets');
