import { arange, array, zeros } from '@ndkit/ndarray-core';
import { saveNpy } from '@ndkit/npy';
import { hasChromium } from '@ndkit/testkit/browser';
import { describe, expect, test } from 'vitest';
import { eventually, useBuiltSite } from './built-site.ts';
import { openPlayground } from './playground-page.ts';

describe.runIf(hasChromium('the drop zone'))("the playground's drop zone", () => {
  const open = useBuiltSite();

  test('a .npy file is printed and drawn, whatever its dtype and shape', async () => {
    const { drop, result, output, status } = await openPlayground(open);
    await drop('grid.npy', saveNpy(arange(6).reshape([2, 3]).astype('int16')));
    expect(await result()).toContain('int16 [ 2, 3 ]\narray([[0, 1, 2],\n       [3, 4, 5]]');
    await output.locator('g[aria-label=raster] image').waitFor();
    for (const a of [
      array(7),
      array([[NaN, Infinity]]),
      array([[true, false]]),
      array([2n ** 62n, 2n ** 62n]),
      array([1e300, 1e300]),
      array([0.3, 0.1 + 0.2]),
      zeros([0, 3]),
      zeros([2, 2], { dtype: 'complex64' }),
      zeros([2, 2, 2], { dtype: 'float16' }),
    ]) {
      await drop('other.NPY', saveNpy(a));
      const printed = await result();
      expect(printed).toContain(a.dtype);
      expect(await status.innerText(), printed).toMatch(/^Finished/);
    }
  });

  test("a CSV file's name and cells stay text, also when it is dropped on the editor", async () => {
    const { page, drop, result, editor, programs } = await openPlayground(open);
    const name = `<u>it's "$&" \\.csv`;
    await drop(name, '<s>price</s>;note\n1,5;<s>a</s>\n2,5;b\n', editor);
    expect(await result()).toMatch(/1\.5 +<s>a<\/s>/);
    expect(await page.locator('.chart-title').innerText()).toBe('<s>price</s>');
    expect(await programs.inputValue()).toBe(name);
    expect(await editor.innerText()).not.toContain('price');
    expect(await page.locator('.playground s').count()).toBe(0);
  });

  test('a column that varies only by rounding does not keep the next from its plot', async () => {
    const { drop, result, output } = await openPlayground(open);
    await drop('sums.csv', `a,b\n0.3,1\n${0.1 + 0.2},2\n`);
    await result();
    expect(await output.locator('.chart-title').allInnerTexts()).toEqual(['b']);
  });

  test('a CSV file with 20,000 columns and missing cells is shown in part', async () => {
    const { drop, result, status, output } = await openPlayground(open);
    const row = (cell) => Array.from({ length: 20_000 }, (_, k) => cell(k)).join();
    await drop(
      'wide.csv',
      [(k) => `c${k}`, (k) => k, () => -1, (k) => k || ''].map(row).join('\n'),
    );
    expect(await result()).toContain('The rest is not shown');
    expect(await status.innerText()).toMatch(/^Finished/);
    expect(await output.locator('.chart-title').allInnerTexts()).toEqual(['c0', 'c1', 'c2', 'c3']);
  });

  test('the keyboard opens a file picker, and a reload keeps the edits but not the file', async () => {
    const { page, result, run, press } = await openPlayground(open);
    const choosing = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: 'choose one' }).press('Enter');
    const buffer = Buffer.from('\ufeffcity\tn\r\nZürich\t3\r\n', 'utf16le');
    await (await choosing).setFiles({ name: 'a.tsv', mimeType: 'text/plain', buffer });
    await eventually(result).toMatch(/Zürich +3/);
    const code =
      "import { readFile } from 'playground';\nconsole.log((await readFile('a.tsv')).length)";
    expect(await run(code)).toBe(String(buffer.length));
    await page.reload();
    await press('Run');
    expect(await result()).toContain('drop a.tsv on the page');
  });

  test('a bad or huge file gets a message that names the cause', async () => {
    const { page, drop, result } = await openPlayground(open);
    for (const [name, content, message] of [
      ['book.xlsx', 'PK', 'book.xlsx was not opened: only .npy, .csv, .tsv, .txt files are.'],
      ['none.csv', '', 'none.csv was not opened: it is empty.'],
      ['big.npy', 257, 'big.npy was not opened: it has 257 MB, and the limit here is 256 MB.'],
    ]) {
      await drop(name, content);
      expect(await page.getByRole('alert').innerText()).toBe(message);
    }
    await drop('cut.npy', saveNpy(arange(100)).slice(0, 200));
    expect(await result()).toMatch(/^ValueError: .*800/);
    await drop('ragged.csv', 'a,b\n1,2\n1,2\n1,2,3\n');
    expect(await result()).toMatch(/^ValueError: .*line 4/);
  });
});
