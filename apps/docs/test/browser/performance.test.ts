import { hasChromium } from '@ndkit/testkit/browser';
import { describe, expect, test } from 'vitest';
import published from '../../../benchmark/published.json';
import { eventually, useBuiltSite } from './built-site.ts';

describe.runIf(hasChromium('the performance page'))('the performance page', () => {
  const open = useBuiltSite();
  const rows = published.rows.filter(({ setting }) => setting === 'one thread');
  const losses = rows.filter(({ peerTime, reuseTime }) => peerTime < reuseTime);

  test("it charts and lists every row of the benchmark's JSON, and can show the losses alone", async () => {
    const page = await open('/performance');
    const cases = page.locator('.cases');
    const dots = cases.locator('.ratio-chart').first().locator('[aria-label=dot] circle');
    await eventually(() => dots.count()).toBe(rows.length);

    await cases.getByLabel('View').selectOption('table');
    const lines = cases.locator('tbody tr');
    await eventually(() => lines.count()).toBe(rows.length);
    const [work, peer, reuse] = await lines.first().locator('td').allInnerTexts();
    expect([work, peer]).toEqual([rows[0].work, rows[0].peer]);
    expect((Number(reuse) * rows[0].reuseTime) / rows[0].peerTime).toBeCloseTo(1, 1);

    await cases.getByLabel('Only where ndkit is slower').check();
    await eventually(() => lines.count()).toBe(losses.length);
    expect(await page.locator('main').innerText()).toContain(published.hardware.cpu);
  });
});
