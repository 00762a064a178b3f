import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { launchChromium, type Site, serve, watchPage } from '@ndkit/testkit/browser';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

const fromDocs = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const DIST = fromDocs('.vitepress/dist');
export const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

/** Generous, for a busy machine: only a failing test waits this long. */
const PATIENCE = 60_000;

export const eventually = (read) => expect.poll(read, { timeout: PATIENCE });

/** Under turbo the site is built already. Otherwise turbo builds it, if it is stale. */
function buildSite() {
  if (process.env.TURBO_HASH) return;
  const turbo = fromDocs('../../node_modules/turbo/bin/turbo');
  execFileSync(process.execPath, [turbo, 'run', 'site'], { cwd: fromDocs('') });
}

/**
 * Serves the built site to a browser for one suite, and gives a way to open its pages. A test fails
 * if its page logs an error or asks another host for anything.
 */
export function useBuiltSite() {
  let site: Site;
  let browser: Browser;
  beforeAll(async () => {
    buildSite();
    [site, browser] = await Promise.all([serve(DIST), launchChromium()]);
  }, 600_000);
  afterAll(() => Promise.all([site?.close(), browser?.close()]));

  return async function open(path, { localStorage = [], ...options } = {}) {
    const storageState = { cookies: [], origins: [{ origin: site.url, localStorage }] };
    const page = await browser.newPage({ baseURL: site.url, storageState, ...options });
    page.setDefaultTimeout(PATIENCE);
    const faults = await watchPage(page, site);
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(path);
    return page;
  };
}
