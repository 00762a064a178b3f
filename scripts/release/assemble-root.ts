// Joins the built packages into the root's `dist`, which is the package `ndkit`:
//
//   dist/packages/npy/dist/node.js   a copy of each package, which imports the others as `ndkit/…`
//   dist/exports/npy/node.js         what `ndkit/npy/node` leads to
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { listPublished, type Member, ROOT } from '../workspace.ts';

const DIST = join(ROOT, 'dist');

/** Renames the packages in imports, and so also in the errors that say what to import. */
function renamePackages(folder: string): void {
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!/\.(js|d\.ts)$/.test(name)) continue;
    const file = join(folder, name);
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll('@ndkit/', 'ndkit/'));
  }
}

function addPackage({ directory, manifest }: Member): void {
  const name = basename(manifest.name);
  const copy = join(DIST, 'packages', name);
  for (const folder of ['dist', 'python']) {
    if (!existsSync(join(directory, folder))) continue;
    const filter = (path: string): boolean => basename(path) !== '__pycache__';
    cpSync(join(directory, folder), join(copy, folder), { recursive: true, filter });
  }
  renamePackages(copy);

  for (const [subpath, conditions] of Object.entries(manifest.exports)) {
    const entry = posix.join('exports', name, subpath);
    const target = posix.relative(
      posix.dirname(entry),
      posix.join('packages', name, conditions.default),
    );
    mkdirSync(dirname(join(DIST, entry)), { recursive: true });
    for (const extension of ['.js', '.d.ts']) {
      writeFileSync(join(DIST, entry + extension), `export * from '${target}';\n`);
    }
  }
}

rmSync(DIST, { recursive: true, force: true });
for (const member of listPublished()) addPackage(member);
