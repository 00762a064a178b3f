import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { ROOT } from '../../.vitepress/workspace.ts';

const NOT_WRITTEN = /^(\.|node_modules$|dist$|generated$|reference$|CHANGELOG)/;

function markdownUnder(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => !NOT_WRITTEN.test(name))
    .flatMap((entry) => {
      const path = posix.join(folder, entry.name);
      if (entry.isDirectory()) return markdownUnder(path);
      return path.endsWith('.md') ? [path] : [];
    });
}

/** Every Markdown file that we write, with its path from the root of the repository. */
export const pages = markdownUnder('').map((path) => ({
  path,
  text: readFileSync(join(ROOT, path), 'utf8'),
}));

export const FENCE = /^( *)(`{3,}|~{3,})(.*?)\n(.*?)^\1\2$/gms;

/** The fenced blocks of a page, indented ones too. `info` is what follows the opening fence. */
export function blocksOf({ path, text }) {
  return [...text.matchAll(FENCE)].map(({ 1: indent, 3: info, 4: code, index }) => ({
    name: `${path}:${text.slice(0, index).split('\n').length}`,
    info,
    code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
  }));
}
