// Gives the package `ndkit` the version that all the others share: Changesets passes over the root.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listPublished, ROOT, readMember } from '../workspace.ts';

const { version } = listPublished()[0].manifest;
const manifest = { ...readMember(ROOT).manifest, version };
writeFileSync(join(ROOT, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
