// What every kind of install must be able to do.
import { join } from 'node:path';
import { numpy } from '@ndkit/testkit';
import { expect } from 'vitest';
import { ROOT } from './support/packages.ts';
import { copyProgram } from './support/programs.ts';
import { run } from './support/run.ts';

/** Runs the tour of `npm start`, on a file from NumPy. */
export async function expectTour(project, rename?) {
  const above = await numpy(
    `
    grid = np.arange(600.0).reshape(30, 20) % 101
    np.save(path, grid)
    int((grid[10:20] > grid.mean()).sum())`,
    { path: join(project, 'grid.npy') },
  );
  const tour = await copyProgram(project, 'apps/docs/examples/tour.ts', rename);
  const printed = await run(project, [process.execPath, tour, 'grid.npy']);
  expect(printed).toContain('30 × 20, from 0 to 100');
  expect(printed).toContain(`${above} of them are above`);
  expect(printed).toMatch(/^Lookup .*^Fit .*^Histogram /ms);
}

/** Runs what needs the Python files of the bridge and the cluster. */
export async function expectPython(project, rename?) {
  const job = await copyProgram(project, 'apps/release/jobs/python.ts', rename);
  const printed = await run(project, [process.execPath, job], { VIRTUAL_ENV: join(ROOT, '.venv') });
  expect(JSON.parse(printed)).toEqual({ median: 2.5, filled: [3, 3, 5], total: 499500 });
}
