import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { numpy } from '@ndkit/testkit';
import { expect, test } from 'vitest';

test('finds the worst delays that pandas does', async () => {
  const expected = await numpy(
    `
    import pandas as pd
    flights = pd.read_parquet(f"{folder}/flights-3m.parquet", columns=["origin", "delay"])
    joined = flights.merge(pd.read_csv(f"{folder}/airports.csv")[["iata"]], left_on="origin", right_on="iata")
    delays = joined.groupby("origin").delay.agg(["count", "mean", "max"])
    delays[delays["count"] >= 1000].nlargest(10, "mean").reset_index().values.tolist()`,
    { folder: join(import.meta.dirname, '../node_modules/vega-datasets/data') },
  );
  const script = join(import.meta.dirname, '../examples/flights.ts');
  const flags = ['--import=tsx', '--conditions=@ndkit/source'];
  const output = execFileSync(process.execPath, [...flags, script], { encoding: 'utf8' });
  const rows = [...output.matchAll(/^\d +(\w{3}) .* (\d+) +([\d.]+) +(\d+)$/gm)];
  expect(rows.map(([, origin, ...numbers]) => [origin, ...numbers.map(Number)])).toEqual(
    expected.map(([origin, count, mean, longest]) => [
      origin,
      count,
      expect.closeTo(mean, 3),
      longest,
    ]),
  );
});
