import { setTimeout } from 'node:timers/promises';

/** Collects garbage, and lets finalizers run. */
export async function collect() {
  for (let round = 0; round < 4; round++) {
    await setTimeout(2);
    globalThis.gc();
  }
  await setTimeout(2);
}
