import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './packages.ts';

/**
 * Turns a TypeScript program of this repository into one JavaScript file in `project`, which imports
 * its packages from there. It gives the file's name.
 */
export async function copyProgram(
  project: string,
  entry: string,
  rename = (code: string): string => code,
): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join(ROOT, entry)],
    bundle: true,
    packages: 'external',
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  const name = entry.replaceAll('/', '-').replace(/\.ts$/, '.js');
  writeFileSync(join(project, name), rename(outputFiles[0].text));
  return name;
}

/** Bundles and minifies `code`, with all that it imports from `project`, as for a web page. */
export async function bundleForBrowser(project: string, code: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: code, resolveDir: project },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  return outputFiles[0].text;
}
