import { hasChromium } from '@ndkit/testkit/browser';
import { describe, expect, test } from 'vitest';
import { eventually, useBuiltSite } from './built-site.ts';

describe.runIf(hasChromium('the live figures'))('the live figures', () => {
  const open = useBuiltSite();
  const openFigure = async (name) => (await open(`/guide/${name}`)).locator('.live-figure');

  test('the index figure marks the cells that an index selects', async () => {
    const figure = await openFigure('indexing');
    const marked = async () => (await figure.locator('.selected').allInnerTexts()).map(Number);
    const result = () => figure.getByRole('status').innerText();
    await eventually(marked).toEqual([7, 10, 13, 21, 24, 27]);
    expect(await result()).toContain('A view of shape [2, 3]');
    for (const button of await figure.getByRole('button').all()) {
      await button.click();
      expect(await result()).toMatch(/^A (view|copy)/);
    }
    await figure.getByLabel('Index').fill('[0, 4], -1');
    expect(await marked()).toEqual([6, 34]);
    expect(await result()).toContain('A copy of shape [2]');
    await figure.getByLabel('Index').fill('9');
    expect(await marked()).toEqual([]);
    expect(await result()).toMatch(/^IndexError\s+index 9 is out of bounds/);
  });

  test('the terrain figure redraws two different maps, and stays on the terrain', async () => {
    const figure = await openFigure('multidim-view');
    const images = figure.locator('image');
    const seen = new Set();
    await images.nth(1).waitFor();
    for (const [label, value] of [
      ['Cells across', '88'],
      ['Turn', '45'],
      ['Cells across', '4'],
    ]) {
      await figure.getByLabel(label).fill(value);
      for (const image of await images.all()) seen.add(await image.getAttribute('href'));
      expect(await figure.getByRole('status').innerText()).toMatch(/up to \d+\.\d m/);
    }
    expect(seen.size).toBe(6);
  });

  test('the bins figure draws as many bars as each of the eight estimators asks for', async () => {
    const figure = await openFigure('histogram');
    const titles = () => figure.locator('.chart-title').allInnerTexts();
    await figure.getByLabel('Samples').fill('1');
    const before = await titles();
    expect(before.slice(5)).toEqual(['rice: 10 bins', 'sturges: 8 bins', 'sqrt: 10 bins']);
    await figure.getByLabel('Long tail').check();
    expect(await titles()).not.toEqual(before);
    await figure.getByLabel('Samples').fill('5');
    const counts = (await titles()).map((title) => Number(/\d+/.exec(title)));
    expect(counts.slice(5)).toEqual([44, 15, 100]);
    const drawn = (groups) => groups.map((group) => group.querySelectorAll('rect').length);
    await eventually(() => figure.locator('g[aria-label=rect]').evaluateAll(drawn)).toEqual(counts);
  });

  test("the fit figure follows its slider, with NumPy's residuals", async () => {
    const figure = await openFigure('polynomial');
    const curves = new Set();
    for (const [degree, residual] of [
      ['0', '0.377'],
      ['1', '0.183'],
      ['20', '0.084'],
    ]) {
      await figure.getByLabel('Degree').fill(degree);
      expect(await figure.getByRole('status').innerText()).toContain(residual);
      curves.add(await figure.locator('g[aria-label=line] path').getAttribute('d'));
    }
    expect(curves.size).toBe(3);
  });
});
