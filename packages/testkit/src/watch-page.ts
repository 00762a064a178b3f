import type { Page } from 'playwright-core';
import type { Site } from './serve.ts';

/**
 * Gives a list that fills with a page's faults: uncaught errors, console errors, and requests to
 * anywhere but `site`, which are blocked.
 */
export async function watchPage(page: Page, site: Site): Promise<string[]> {
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(`uncaught: ${error.message}`));
  page.on('console', (message) => {
    if (message.type() !== 'error') return;
    faults.push(`console: ${message.text()} (${message.location().url})`);
  });
  await page.context().route(
    (url) => url.origin !== site.url,
    (route) => {
      faults.push(`request: ${route.request().url()}`);
      return route.abort();
    },
  );
  return faults;
}
