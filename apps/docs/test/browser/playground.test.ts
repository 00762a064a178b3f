import { readFileSync } from 'node:fs';
import { hasChromium } from '@ndkit/testkit/browser';
import { describe, expect, test } from 'vitest';
import { listPublished, shortName } from '../../.vitepress/workspace.ts';
import { eventually, useBuiltSite } from './built-site.ts';
import { openPlayground } from './playground-page.ts';

describe.runIf(hasChromium('the playground'))('the playground', () => {
  const open = useBuiltSite();

  test('every example runs, prints and plots', async () => {
    const { programs, result, status, output } = await openPlayground(open);
    const expected = {
      'Arrays and indexing': ['FloatingPointError: divide by zero', {}],
      'A million samples': ['0.30471708', { rect: 50, line: 1 }],
      'Fit a curve': ['Global temperature', { dot: 144, line: 1 }],
      'Walk over terrain': ['[ 128, 160 ]', { raster: 1, line: 2 }],
      'Group a table': ['drizzle', { line: 2 }],
    };
    const titles = await programs.locator('option').allTextContents();
    expect(titles.sort()).toEqual([...Object.keys(expected), 'Blank page'].sort());
    for (const [title, [text, marks]] of Object.entries(expected)) {
      await programs.selectOption(title);
      expect(await result()).toContain(text);
      expect(await status.innerText()).toMatch(/^Finished in \d+ ms$/);
      for (const [mark, count] of Object.entries(marks)) {
        await eventually(() => output.locator(`g[aria-label=${mark}] > *`).count()).toBe(count);
      }
    }
  });

  test("each portable package's first sample runs", async () => {
    const { run, status } = await openPlayground(open);
    for (const member of listPublished()) {
      // These samples need Linux, an isolated page, and the Parquet libraries.
      const isLeftOut = ['hugepages', 'threads', 'table-io'].includes(shortName(member));
      if (isLeftOut || member.manifest.ndkit.nodeOnly) continue;
      const readme = readFileSync(`${member.directory}/README.md`, 'utf8');
      const printed = await run(/```ts\n(.*?)```/s.exec(readme)[1]);
      expect(await status.innerText(), `${shortName(member)}: ${printed}`).toMatch(/^Finished/);
    }
  });

  test('it strips types, waits for timers and files, and prints text as text', async () => {
    const { type, editor, result, output, run } = await openPlayground(open);
    await type(`import * as np from '@ndkit/ndarray-core';
      const n: number = await Promise.resolve(3);
      console.log({ a: np.arange(n) }, 5n);
      const id = setInterval(() => { console.log('<b>late</b>'); clearInterval(id); }, 50);`);
    await editor.press('ControlOrMeta+Enter');
    expect(await result()).toBe('{ a: array([0, 1, 2]) } 5n\n<b>late</b>');
    expect(await output.locator('b').count()).toBe(0);
    const unawaited = `import { readFile } from 'playground';
      readFile('terrain.npy').then((bytes) => console.log(bytes[0]));`;
    expect(await run(unawaited)).toBe('147');
    const timed =
      "console.time('t'); console.assert(1); console.assert(0, 7); console.timeEnd('t');";
    expect(await run(timed)).toMatch(/^Assertion failed: 7\s+t: [\d.]+ms$/);
  });

  test('Stop ends an endless loop, even one that floods the output', async () => {
    const { page, start, press, output, status, run } = await openPlayground(open);
    await start('for (let i = 1; ; i++) console.log(i);');
    await output.getByText('a run prints at most 2000 lines').waitFor();
    expect(await output.innerText()).toMatch(/^1\n2\n.*\n2000\nThe rest is not shown/s);
    expect(await status.innerText()).toBe('Running…');
    await press('Stop');
    expect(await status.innerText()).toBe('Stopped');
    await eventually(() => page.workers().length).toBe(0);
    expect(await run("console.log('x'.repeat(1e7))")).toMatch(/^x{200000}\nThe rest is not shown/);
  });

  test('an error names its cause and leads to its line', async () => {
    const { page, run, press } = await openPlayground(open);
    const plotting = "import { dots, plot } from 'playground';\n";
    for (const [code, message] of [
      ['let a;\nconst = 1;', /^SyntaxError: Unexpected token.*line 2$/s],
      ["import { nope } from '@ndkit/npy';\nnope();", /no export named 'nope'.*line 2$/s],
      ["import 'node:fs';", /'node:fs' cannot be imported here. These can: @ndkit\/bytes/],
      ["setTimeout(() => { throw 'late'; });", /^Uncaught 'late'$/],
      ["Promise.reject(new Error('lost'));", /^Error: lost/],
      [`${plotting}plot(dots([1, 2], [1]));`, /x has 2 values, but y has 1/],
      [`${plotting}plot([1, 2]);`, /plot takes what line, dots, bars or image give/],
      [`${plotting}for (;;) plot(dots([1], [1]));`, /a run may draw 20 plots/],
      [`${plotting}const x = new Int8Array(1e6); plot(dots(x, x));`, /may draw 20000 dots/],
      ["import { get } from '@ndkit/indexing';\n\nget([1], 5);", /^IndexError: index 5.*line 3$/s],
    ]) {
      expect(await run(code)).toMatch(message);
    }
    await press('Go to line 3');
    await eventually(() => page.evaluate(() => String(getSelection()))).toBe('get([1], 5);');
  });

  test('edits outlast a reload and a look at another example, and Reset can be undone', async () => {
    const { page, type, editor, programs, press, status } = await openPlayground(open);
    await programs.selectOption('Fit a curve');
    await type('while (true);');
    await programs.selectOption('Group a table');
    expect(await editor.innerText()).toContain('groupBy');
    await programs.selectOption('Fit a curve');
    await page.reload();
    expect(await editor.innerText()).toBe('while (true);');
    expect(await status.innerText()).toBe('');
    await press('Reset');
    expect(await editor.innerText()).toContain('polyfit');
    await editor.press('ControlOrMeta+z');
    await page.reload();
    expect(await editor.innerText()).toBe('while (true);');
  });

  test('it says when an edit cannot be stored, and still runs it', async () => {
    const { page, run } = await openPlayground(open);
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException('full', 'QuotaExceededError');
      };
    });
    expect(await run('console.log(1)')).toBe('1');
    expect(await page.getByRole('alert').innerText()).toContain('did not store your edit');
  });
});
