import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { hasHugePages } from './has-huge-pages.ts';

const glibc = Number(process.report.getReport().header.glibcVersionRuntime?.split('.')[1]);

/** The megabytes that a process gains by five arrays: live, just collected, and once it is idle. */
function memoryWith(options, env = {}) {
  const fixture = fileURLToPath(new URL('scenarios/retention.ts', import.meta.url));
  const flags = ['--expose-gc', '--import=tsx', '--conditions=@ndkit/source'];
  const output = execFileSync(process.execPath, [...flags, fixture, JSON.stringify(options)], {
    env: { ...process.env, ...env },
  });
  return JSON.parse(`${output}`);
}

describe.runIf(hasHugePages && glibc >= 35)('with glibc 2.35 or later', () => {
  test('the memory of collected arrays is retained during work, and returned after it', () => {
    const { collected, idle } = memoryWith({});
    expect(collected).toBeGreaterThan(150);
    expect(idle).toBeLessThan(50);
  });

  test.each([
    ['with retain: false', { retain: false }, {}],
    ['after the undo', { undo: true }, {}],
    ['where the user has tuned malloc', {}, { MALLOC_TRIM_THRESHOLD_: '131072' }],
  ])('nothing is retained %s', (_, options, env) => {
    const { live, collected } = memoryWith(options, env);
    expect(live).toBeGreaterThan(150);
    expect(collected).toBeLessThan(50);
  });
});
