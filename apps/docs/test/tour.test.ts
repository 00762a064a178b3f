import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { numpy } from '@ndkit/testkit';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'ndkit-tour-'));
afterAll(() => rmSync(folder, { recursive: true }));

function tour(...paths) {
  const script = join(import.meta.dirname, '../examples/tour.ts');
  const flags = ['--import=tsx', '--conditions=@ndkit/source'];
  const env = { ...process.env, INIT_CWD: folder };
  return spawnSync(process.execPath, [...flags, script, ...paths], { encoding: 'utf8', env });
}

async function tourOf(expression) {
  await numpy(`np.save(path, ${expression})`, { path: join(folder, 'own.npy') });
  return tour('own.npy');
}

test('summarises world precipitation as NumPy does', async () => {
  const path = join(import.meta.dirname, '../node_modules/vega-datasets/data/annual-precip.json');
  const [mean, above] = await numpy(
    `
    import json
    grid = np.reshape(json.load(open(path))["values"], (168, 360))[::-1]
    [round(grid.mean()), int((grid[56:112] > grid.mean()).sum())]`,
    { path },
  );
  const { stdout, status } = tour();
  expect(stdout).toContain(`mean ${mean}`);
  expect(stdout).toContain(`${above} of them are above`);
  expect(status).toBe(0);
});

test.each([
  ['np.arange(60, dtype=">i2").reshape(4, 5, 3)', 'Grid       4 × 5, from 1 to 58'],
  ['np.array([1, np.nan, 3, 4])', 'Grid       1 × 4, from 1 to 4'],
  ['np.array([0.3, 0.1 + 0.2])', 'Grid       1 × 2, from 0.3 to 0.3'],
  ['np.array(3 + 4j)', 'Grid       1 × 1, from 5 to 5'],
])("runs on the user's own %s", async (expression, line) => {
  const { stdout, stderr } = await tourOf(expression);
  expect(stderr).toBe('');
  expect(stdout).toContain(line);
});

test('says why a file is of no use', async () => {
  writeFileSync(join(folder, 'text.npy'), 'a,b\n1,2\n3,4\n');
  expect(tour('text.npy')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('not a .npy'),
  });
  expect((await tourOf('np.zeros((0, 3))')).stderr).toContain('holds no values');
});
