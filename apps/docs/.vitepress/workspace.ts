import { join } from 'node:path';
import { listPackages, type Member, ROOT } from '../../../scripts/workspace.ts';

export { ROOT };

export const DOCS: string = join(ROOT, 'apps/docs');

/** A package's name without its scope, which also names its folder and its pages. */
export const shortName = ({ manifest }: Member): string => manifest.name.replace('@ndkit/', '');

/** The packages that users install. */
export const publicPackages = (): Member[] =>
  listPackages().filter(({ manifest }) => !manifest.private);
