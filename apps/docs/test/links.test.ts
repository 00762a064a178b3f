import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { listPublished, ROOT, shortName } from '../.vitepress/workspace.ts';
import { FENCE, pages } from './samples/markdown.ts';

const proseOf = ({ text }) => text.replace(FENCE, '');

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('the links of $path work in the repository', (page) => {
  const prose = proseOf(page).replace(/`[^`]*`/g, 'code');
  const links = [...prose.matchAll(/\]\((?![a-z]+:)([^\s)]+)/g)].map(([, link]) => link);
  const broken = links.filter((link) => {
    const [file, anchor] = link.split('#');
    const path = file ? posix.join(posix.dirname(page.path), file) : page.path;
    if (file.startsWith('/') || !existsSync(join(ROOT, path))) return true;
    const target = pages.find((other) => [path, `${path}/README.md`].includes(other.path));
    return anchor !== undefined && !(target && anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test.each(listPublished().map(shortName))('%s has a guide that shows its README', (name) => {
  const guide = pages.find(({ path }) => path === `apps/docs/guide/${name}.md`);
  expect(guide?.text).toContain(`packages/${name}/README.md "include`);
});
