import { join } from 'node:path';
import { listPublished, type Member, ROOT } from '../../../scripts/workspace.ts';

export { listPublished, ROOT };

export const DOCS: string = join(ROOT, 'apps/docs');

/** Something that users import, such as `npy/node` for `@ndkit/npy/node`, and its source file. */
export interface EntryPoint {
  name: string;
  file: string;
}

/** A package's name without its scope, which also names its folder and its pages. */
export const shortName = ({ manifest }: Member): string => manifest.name.replace('@ndkit/', '');

/** A package and its subpaths, less those that only other ndkit packages and bundlers import. */
export function entryPointsOf(member: Member): EntryPoint[] {
  return Object.entries(member.manifest.exports)
    .filter(([subpath]) => !/\/(kernel|worker)$/.test(subpath))
    .map(([subpath, conditions]) => ({
      name: shortName(member) + subpath.slice(1),
      file: join(member.directory, conditions['@ndkit/source']),
    }));
}
