import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';
import { expect, test, vi } from 'vitest';

const ROOT = join(import.meta.dirname, '../../..');
const OUTPUT = join(import.meta.dirname, '../generated');

const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(ROOT, 'apps/docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `apps/docs/${name}`),
];

const blocks = pages.flatMap((page) =>
  [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```ts\n(.*?)^```/gms)].map(
    ([, code], i) => [`${page} ${i + 1}`, code],
  ),
);

const squeeze = (text) => text.replace(/\s+/g, '');

test.each(blocks)('%s runs, and prints what its comments say', async (name, code) => {
  const file = join(OUTPUT, `${name.replace(/\W/g, '-')}.ts`);
  mkdirSync(OUTPUT, { recursive: true });
  writeFileSync(file, code);
  const log = vi.spyOn(console, 'log').mockReturnValue();
  await import(file);
  const printed = log.mock.calls.map((values) => squeeze(format(...values)));
  log.mockRestore();
  expect(printed).not.toHaveLength(0);
  for (const [, promised] of code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)) {
    expect(printed).toContain(squeeze(promised));
  }
});
