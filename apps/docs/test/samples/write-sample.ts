import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DOCS } from '../../.vitepress/workspace.ts';

/** Inside the docs' package, so that a sample finds the packages as a user's file would. */
export const OUTPUT = join(DOCS, 'generated');

export function writeFile(path, text) {
  const file = join(OUTPUT, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
  return file;
}

export const writeSample = (folder, name, code) =>
  writeFile(`${folder}/${name.replace(/\W/g, '-')}.ts`, `${code}\nexport {};\n`);
