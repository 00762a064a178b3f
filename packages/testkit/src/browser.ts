// The entry `@ndkit/testkit/browser`. It stands apart from the index, so it loads no Python.
export { findChromium, hasChromium, launchChromium } from './chromium.ts';
export { type Site, serve } from './serve.ts';
export { watchPage } from './watch-page.ts';
