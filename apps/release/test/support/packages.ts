import { join, posix } from 'node:path';
import { tarballName } from '../../../../scripts/release/tarball-name.ts';
import { listPublished, type Manifest } from '../../../../scripts/workspace.ts';

export { ROOT } from '../../../../scripts/workspace.ts';

export const PACKAGES = listPublished().map(({ directory, manifest }) => ({
  ...manifest,
  directory,
}));

/** All that can be imported from a package, such as `@ndkit/npy/node`. */
export function specifiersOf({ name, exports }: Manifest): string[] {
  return Object.keys(exports).map((subpath) => posix.join(name, subpath));
}

export const SPECIFIERS = PACKAGES.flatMap(specifiersOf);

/** What the package `ndkit` calls a specifier, or each one in some code. */
export const inRoot = (text: string): string => text.replaceAll('@ndkit/', 'ndkit/');

export function tarballOf(scratch: string, manifest: Manifest): string {
  return join(scratch, 'tarballs', tarballName(manifest));
}

/** The libraries, with their ranges, that any package names in a field of its manifest. */
export function librariesIn(field: 'dependencies' | 'peerDependencies'): Record<string, string> {
  const all = PACKAGES.flatMap((manifest) => Object.entries(manifest[field] ?? {}));
  return Object.fromEntries(all.filter(([name]) => !name.startsWith('@ndkit/')));
}
