// Writes the API reference into `reference/`: a page for each package and each of its subpaths.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DOCS, entryPointsOf, listPublished, shortName } from '../../.vitepress/workspace.ts';
import { PageWriter } from './page-writer.ts';
import { readApi } from './read-api.ts';

const FOLDER = join(DOCS, 'reference');

function write(name: string, text: string): void {
  const file = join(FOLDER, `${name}.md`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

const packages = listPublished();
const api = await readApi(packages.flatMap(entryPointsOf));
const writer = new PageWriter(api);

rmSync(FOLDER, { recursive: true, force: true });
for (const module of api.modules) write(module.name, writer.page(module));

const rows = packages.map((member) => {
  const name = shortName(member);
  return `| [\`${name}\`](/reference/${name}.md) | ${member.manifest.description} |`;
});
write(
  'index',
  `# Reference

Every export, from the comments in the source. Select a call to see its full types.

| Package | What it has |
| --- | --- |
${rows.join('\n')}
`,
);
