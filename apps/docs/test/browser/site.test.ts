import { readdirSync, readFileSync } from 'node:fs';
import { hasChromium } from '@ndkit/testkit/browser';
import { describe, expect, test } from 'vitest';
import { DIST, eventually, PHONE, useBuiltSite } from './built-site.ts';

const pagesIn = (folder) =>
  readdirSync(DIST + folder)
    .filter((name) => name.endsWith('.html') && name !== '404.html')
    .map((name) => folder + name);

/** What a page draws only once it runs. */
const DRAWN_LATE = {
  '/performance.html': '.ratio-chart svg',
  '/playground.html': '.chart svg',
  '/guide/histogram.html': '.chart svg',
  '/guide/indexing.html': '.live-figure',
  '/guide/multidim-view.html': '.chart svg',
  '/guide/polynomial.html': '.chart svg',
};

const untilRunning = (page) =>
  page.waitForFunction(() => document.querySelector('#app').__vue_app__);

describe.runIf(hasChromium('the site'))('the site', () => {
  const open = useBuiltSite();

  test('every page of the manual fits a phone', async () => {
    const page = await open('/', PHONE);
    const paths = [...pagesIn('/'), ...pagesIn('/guide/'), '/reference/', '/reference/npy.html'];
    expect(paths).toEqual(expect.arrayContaining(Object.keys(DRAWN_LATE)));
    const tooWide = [];
    for (const path of paths) {
      await page.goto(path);
      await untilRunning(page);
      if (path in DRAWN_LATE) await page.locator(DRAWN_LATE[path]).first().waitFor();
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      if (width > PHONE.viewport.width) tooWide.push(`${path}: ${width}`);
    }
    expect(tooWide).toEqual([]);
  });

  test('every link to a heading finds it, in the reference too', () => {
    const paths = readdirSync(DIST, { recursive: true }).filter((name) => name.endsWith('.html'));
    const pages = new Map(
      paths.map((path) => [`/${path}`, readFileSync(`${DIST}/${path}`, 'utf8')]),
    );
    const links = [...pages].flatMap(([path, html]) =>
      [...html.matchAll(/href="([^":]*#[^"]+)"/g)].map(([, to]) => new URL(to, `file://${path}`)),
    );
    expect(links.length).toBeGreaterThan(1000);
    const broken = links.filter(
      ({ pathname, hash }) => !pages.get(pathname)?.includes(`id="${hash.slice(1)}"`),
    );
    expect(broken.map(String)).toEqual([]);
  });

  test('search finds a function in the reference', async () => {
    const page = await open('/');
    await untilRunning(page);
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('nanargmax');
    const first = page.locator('a.result').first();
    await eventually(() => first.getAttribute('href')).toBe(
      '/reference/ndarray-core.html#nanargmax',
    );
  });

  test('search finds a guide and opens it', async () => {
    const page = await open('/');
    await untilRunning(page);
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('nearest or linear');
    await page.locator('a.result[href*="guide/multidim-view"]').first().click();
    await page.waitForURL(/guide\/multidim-view/);
    await page.locator('.live-figure').waitFor();
  });
});
