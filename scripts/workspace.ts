import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The parts of a `package.json` that the scripts read. */
export interface Manifest {
  name: string;
  version: string;
  description: string;
  private?: boolean;
  exports: Record<string, { '@ndkit/source': string; default: string }>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  ndkit?: {
    /** The package may import from lower layers only. */
    layer: number;
    /** Which region of the shared Wasm memory holds the constants of the package's kernels. */
    kernelRegion?: number;
    /** Whether the whole package may use Node, not just its `/node` subpath. */
    nodeOnly?: boolean;
  };
}

export interface Member {
  directory: string;
  manifest: Manifest;
}

export const ROOT: string = fileURLToPath(new URL('..', import.meta.url));

export function readMember(directory: string): Member {
  const manifest = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8')) as Manifest;
  return { directory: resolve(directory), manifest };
}

/** Every package under `packages/`. */
function listPackages(): Member[] {
  return readdirSync(join(ROOT, 'packages'))
    .map((name) => join(ROOT, 'packages', name))
    .filter((directory) => existsSync(join(directory, 'package.json')))
    .map(readMember);
}

/** The packages that a release publishes. */
export function listPublished(): Member[] {
  return listPackages().filter(({ manifest }) => !manifest.private);
}

/** The member in `directory` and every workspace package that it reaches. */
export function withDependencies(directory: string): Member[] {
  const packages = listPackages();
  const start = readMember(directory);
  const reached = new Map([[start.manifest.name, start]]);
  for (const { manifest } of reached.values()) {
    const needs = { ...manifest.dependencies, ...manifest.devDependencies };
    for (const member of packages) {
      if (member.manifest.name in needs) reached.set(member.manifest.name, member);
    }
  }
  return [...reached.values()];
}
