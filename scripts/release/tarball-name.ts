import type { Manifest } from '../workspace.ts';

/** The name that npm and pnpm give a package's tarball. */
export function tarballName({ name, version }: Manifest): string {
  return `${name.slice(1).replace('/', '-')}-${version}.tgz`;
}
