// Packs every published package, already built, into the folder that the first argument names.
import { execSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { listPublished, ROOT } from '../workspace.ts';
import { tarballName } from './tarball-name.ts';

const folder = resolve(process.argv[2]);
const manifests = listPublished().map(({ manifest }) => manifest);

/** pnpm seeks a tarball's dependencies in the registry, unless an override names their files. */
function pnpmOverrides(): string {
  const lines = manifests.flatMap(({ name, dependencies = {} }) =>
    manifests
      .filter((needed) => needed.name in dependencies)
      .map((needed) => {
        const file = `file:${join(folder, tarballName(needed))}`;
        return `  '${name}>${needed.name}': ${JSON.stringify(file)}\n`;
      }),
  );
  return `overrides:\n${lines.join('')}`;
}

mkdirSync(folder, { recursive: true });
// Those of an earlier version would also match `*.tgz`.
for (const name of readdirSync(folder)) {
  if (/^ndkit-.*\.tgz$/.test(name)) rmSync(join(folder, name));
}
const filters = manifests.map(({ name }) => `--filter=${name}`).join(' ');
execSync(`pnpm ${filters} pack --pack-destination ${JSON.stringify(folder)}`, { cwd: ROOT });
writeFileSync(join(folder, 'pnpm-overrides.yaml'), pnpmOverrides());
console.log(`Packed ${manifests.length} packages into ${folder}`);
