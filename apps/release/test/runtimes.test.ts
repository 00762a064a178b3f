import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasChromium, launchChromium, serve, watchPage } from '@ndkit/testkit/browser';
import { beforeAll, expect, inject, onTestFinished, test } from 'vitest';
import { PACKAGES, specifiersOf } from './support/packages.ts';
import { bundleForBrowser, copyProgram } from './support/programs.ts';
import { run } from './support/run.ts';

const installed = inject('installed');
let smoke = '';
let expected = {};

beforeAll(async () => {
  smoke = await copyProgram(installed, 'apps/release/smoke/main.ts');
  expected = JSON.parse(await run(installed, [process.execPath, smoke]));
});

test('the suite uses every portable subpath', () => {
  const code = readFileSync(join(installed, smoke), 'utf8');
  const portable = PACKAGES.filter(({ ndkit }) => !ndkit.nodeOnly)
    .flatMap(specifiersOf)
    .filter((specifier) => !/\/(node|kernel|worker)$/.test(specifier));
  expect(portable.filter((specifier) => !code.includes(`from "${specifier}"`))).toEqual([]);
});

test('the suite gives known answers, and digests that tell results apart', () => {
  expect(expected['random: first']).toBe('0.7739560485559633');
  expect(expected['speed: workers']).toBe('{"count":2,"isUsed":true,"isEqual":true}');
  expect(expected['core: sin float64']).not.toBe(expected['core: cos float64']);
});

test.each([
  ['node@20.16.0', []], // the oldest that the packages allow
  ['node@24.21.0', []],
  ['bun@1.5.0', ['--no-install']],
  ['deno@2.9.6', ['run', '--no-prompt']], // with no permissions
])('%s gives the same bits', async (runtime, args) => {
  const command = ['npx', '--yes', '--prefer-offline', runtime, ...args, smoke];
  const printed = await run(installed, command, { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' });
  expect(JSON.parse(printed)).toEqual(expected);
});

test.runIf(hasChromium('the packages'))('Chromium does too, where eval is refused', async () => {
  const files = {
    '/index.html': '<!doctype html><script type="module" src="smoke.js"></script>',
    '/smoke.js': await bundleForBrowser(installed, `import './${smoke}';`),
    '/eval.html': '<!doctype html><script type="module" src="eval.js"></script>',
    '/eval.js': 'new Function("");',
  };
  const headers = {
    'Content-Security-Policy':
      "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:",
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Embedder-Policy': 'require-corp',
  };
  const site = await serve(files, { headers });
  onTestFinished(site.close);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  const faults = await watchPage(page, site);
  const firstWords = (path) =>
    new Promise((resolve, reject) => {
      page.once('console', (message) => resolve(message.text()));
      page.once('pageerror', (error) => resolve(error.message));
      page.goto(site.url + path, { waitUntil: 'commit' }).catch(reject);
    });

  const printed = await firstWords('/');
  expect(faults).toEqual([]);
  expect(JSON.parse(printed)).toEqual(expected);
  expect(await firstWords('/eval')).toContain('unsafe-eval');
});
