import { hasChromium, launchChromium, serve } from '@ndkit/testkit/browser';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { bundle } from './bundle.ts';

const PROGRAM = `
  import { arrayEqual, linspace, sin } from '@ndkit/ndarray-core';
  import { startThreads } from '@ndkit/threads';
  export async function main() {
    const x = linspace(0, 100, 500_000);
    const alone = sin(x);
    const threads = await startThreads({ count: 2 });
    let isSame;
    do isSame = arrayEqual(sin(x), alone);
    while (isSame && threads.count > 1 && threads.offloaded === 0);
    const { count, reason } = threads;
    await threads.stop();
    return { count, reason, isSame };
  }`;

const ISOLATED = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};
const withPolicy = (more = '') => ({
  ...ISOLATED,
  'Content-Security-Policy': `script-src 'self' 'wasm-unsafe-eval'; ${more}`,
});

describe.runIf(hasChromium('threads'))('in Chromium', () => {
  let browser = null;
  let files = {};

  beforeAll(async () => {
    browser = await launchChromium();
    files = {
      '/program.js': await bundle(PROGRAM, { minify: true }),
      '/worker.js': await bundle("import '@ndkit/threads/worker';"),
      '/page.html': '<script type="module" src="page.js"></script>',
      '/page.js': "import { main } from './program.js'; window.outcome = main();",
      '/nested.html': '<script type="module" src="nested.js"></script>',
      '/nested.js': `window.outcome = new Promise((resolve) => {
        new Worker('outer.js', { type: 'module' }).onmessage = ({ data }) => resolve(data);
      });`,
      '/outer.js': "import { main } from './program.js'; postMessage(await main());",
    };
  }, 120_000);
  afterAll(() => browser.close());

  async function visit(path, headers) {
    const site = await serve(files, { headers });
    const page = await browser.newPage();
    onTestFinished(() => page.close().then(site.close));
    await page.goto(site.url + path, { timeout: 100_000 });
    return page.evaluate(() => window.outcome);
  }

  test.each([
    ['an isolated page', '/page', ISOLATED],
    ['a worker of an isolated page', '/nested', ISOLATED],
    ['a page whose policy forbids blob: workers', '/page', withPolicy()],
  ])('%s shares work', async (_, path, headers) => {
    expect(await visit(path, headers)).toEqual({ count: 2, reason: undefined, isSame: true });
  });

  test.each([
    ['that is not isolated', {}, 'Cross-Origin-Opener-Policy'],
    ['whose policy forbids all workers', withPolicy("worker-src 'none'"), 'could not start'],
  ])('a page %s says why it stays on one thread', async (_, headers, why) => {
    const reason = expect.stringContaining(why);
    expect(await visit('/page', headers)).toEqual({ count: 1, reason, isSame: true });
  });
});
