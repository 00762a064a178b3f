import { readSample, SAMPLE_FILES } from '../../sample-files.ts';
import { page } from './page.ts';

async function read(name: string): Promise<Uint8Array> {
  const file = page.files.get(name);
  if (file) {
    const buffer = await file.arrayBuffer().catch(() => {
      throw new Error(`${name} has changed or moved since it was dropped; drop it again`);
    });
    return new Uint8Array(buffer);
  }
  if (SAMPLE_FILES.has(name)) return readSample(name);
  const known = [...page.files.keys(), ...SAMPLE_FILES.keys()].join(', ');
  throw new Error(`drop ${name} on the page: files are not kept over a reload. It has ${known}`);
}

/** Gives the bytes of a dropped file, or else of the sample with that name. */
export function readFile(name: string): Promise<Uint8Array> {
  // A run lasts while it has a timer, so this one finishes a `main()` that nothing awaits.
  const timer = setInterval(() => {}, 1000);
  return read(name).finally(() => clearInterval(timer));
}
