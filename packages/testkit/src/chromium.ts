import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MISSING = 'no Chromium was found. Put one on PATH, or set NDKIT_CHROMIUM to its path.';

/** They keep the browser from calling other hosts on its own account. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Gives the path in `NDKIT_CHROMIUM`, which must exist, or else that of a Chromium on `PATH`. */
export function findChromium(env = process.env): string | undefined {
  const chosen = env.NDKIT_CHROMIUM;
  if (chosen && !existsSync(chosen)) throw new Error(`NDKIT_CHROMIUM: ${chosen} does not exist`);
  if (chosen) return chosen;
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/**
 * Tells whether browser tests can run. If not, it says that those of `subject` are skipped, or
 * throws when `NDKIT_REQUIRE_BROWSER` is 1.
 *
 * @example
 * describe.runIf(hasChromium('the playground'))('the playground', () => {});
 */
export function hasChromium(subject: string, env = process.env): boolean {
  if (findChromium(env)) return true;
  if (env.NDKIT_REQUIRE_BROWSER === '1') throw new Error(`NDKIT_REQUIRE_BROWSER=1, but ${MISSING}`);
  // Not through the console: a reporter may drop the logs of a file whose tests are all skipped.
  process.stderr.write(`SKIPPED the browser tests of ${subject}: ${MISSING}\n`);
  return false;
}

/** Starts a headless Chromium with an empty profile. The caller closes it. */
export async function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(`Cannot start a browser: ${MISSING}`);
  return chromium.launch({ executablePath, args: FLAGS });
}
