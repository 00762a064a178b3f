import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  findChromium,
  hasChromium,
  launchChromium,
  serve,
  watchPage,
} from '@ndkit/testkit/browser';
import { expect, onTestFinished, test, vi } from 'vitest';

function folderWith(name, content = '') {
  const folder = mkdtempSync(join(tmpdir(), 'ndkit-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), content);
  return folder;
}

async function serveForTest(files, options) {
  const site = await serve(files, options);
  onTestFinished(() => site.close());
  return site;
}

test('NDKIT_CHROMIUM comes before PATH, and must exist', () => {
  const PATH = folderWith('chromium');
  const chosen = join(folderWith('mine'), 'mine');
  expect(findChromium({ PATH })).toBe(join(PATH, 'chromium'));
  expect(findChromium({ PATH, NDKIT_CHROMIUM: chosen })).toBe(chosen);
  expect(() => findChromium({ PATH, NDKIT_CHROMIUM: `${chosen}x` })).toThrow('does not exist');
});

test('a missing browser is announced, or fails where one is required', () => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  expect(hasChromium('the site', {})).toBe(false);
  expect(write.mock.calls[0][0]).toMatch(/^SKIPPED the browser tests of the site/);
  expect(() => hasChromium('the site', { NDKIT_REQUIRE_BROWSER: '1' })).toThrow('no Chromium');
});

test('a folder is served with the chosen headers', async () => {
  const site = await serveForTest(folderWith('a.html', 'hello'), { headers: { 'X-Test': 'yes' } });
  const response = await fetch(`${site.url}/a`);
  expect([await response.text(), response.headers.get('x-test')]).toEqual(['hello', 'yes']);
  expect((await fetch(`${site.url}/b`)).status).toBe(404);
});

test.runIf(hasChromium('testkit'))('a watched page reports each kind of fault', async () => {
  const other = await serveForTest({});
  const site = await serveForTest({
    '/index.html': `<img src="${other.url}/a.png"><script>console.error('a'); throw Error('b')</script>`,
  });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const faults = await watchPage(page, site);
  await page.goto(site.url);
  expect(faults).toEqual(
    expect.arrayContaining([
      `console: a (${site.url}/)`,
      'uncaught: b',
      `request: ${other.url}/a.png`,
    ]),
  );
});
