import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { MarkdownEnv, MarkdownRenderer } from 'vitepress';
import { DOCS, ROOT } from '../workspace.ts';

const INCLUDE = /^\[.*\]\(([^\s#]+)(#\S+)? "include(?: (intro|sections))?"\)$/gm;
const RELATIVE_LINK = /\[([^[\]]*)\]\((?![a-z]+:|[#/])([^\s)#]+)(#[^\s)]*)?\)/g;
const CODE_BLOCK = /(^ *```.*?^ *```)/ms;

const between = (from: string, to: string): string => relative(from, to).replaceAll(sep, '/');

/** The path on the site that shows a file of the repository, if any does. */
function pageOf(file: string): string | undefined {
  const path = between(ROOT, file);
  if (path === 'README.md') return 'getting-started.md';
  if (path === 'CONTRIBUTING.md') return 'contributing.md';
  const name = /^packages\/(?!testkit)([^/]+)(\/README\.md)?$/.exec(path)?.[1];
  if (name) return `guide/${name}.md`;
  return /^apps\/docs\/(?:public\/(.*)|(.*\.md))$/.exec(path)?.slice(1).join('');
}

/** Points the links of `file` at the site's pages. A link to any other file becomes plain text. */
function relink(text: string, file: string): string {
  const onSite = (_: string, label: string, target: string, hash = ''): string => {
    const page = pageOf(resolve(dirname(file), target));
    return page ? `[${label}](/${page}${hash})` : label;
  };
  return text
    .split(CODE_BLOCK)
    .map((part, i) => (i % 2 ? part : part.replace(RELATIVE_LINK, onSite)))
    .join('');
}

/** A whole file, its `intro`, its `sections`, or the text under the heading that `#anchor` names. */
function readPart(file: string, part?: string): string {
  const text = readFileSync(file, 'utf8');
  if (!part) return text;
  const [intro, ...sections] = text.split(/^(?=## )/m);
  if (part === 'intro') return intro;
  if (part === 'sections') return sections.join('');
  const heading = `## ${part.slice(1).replaceAll('-', ' ')}\n`;
  const section = sections.find((each) => each.toLowerCase().startsWith(heading));
  if (!section) throw new Error(`${file} has no section ${part}`);
  return section.slice(heading.length);
}

/** Ends a guide with the way to its reference, which exists only on the site. */
function referenceSection(path: string): string {
  const name = /^guide\/(.*)\.md$/.exec(path)?.[1];
  if (!name) return '';
  return `\n\n## Reference\n\nSee [every export of \`@ndkit/${name}\`](/reference/${name}.md).\n`;
}

/**
 * Lets one text serve both the repository and the site. Links are written for the repository, and
 * a link on a line of its own with the title "include" is replaced by its file or section.
 * "include intro" takes what precedes the file's first section, and "include sections" the rest.
 */
export function repositoryLinks(md: MarkdownRenderer): void {
  md.core.ruler.after('normalize', 'repository-links', (state) => {
    const { relativePath, includes } = state.env as Partial<MarkdownEnv>;
    if (!relativePath || state.inlineMode) return;
    const page = join(DOCS, relativePath);
    const include = (_: string, target: string, anchor?: string, part?: string): string => {
      const file = resolve(dirname(page), target);
      includes?.push(file); // so that the dev server watches it
      return relink(readPart(file, anchor ?? part), file);
    };
    state.src = relink(state.src, page).replace(INCLUDE, include) + referenceSection(relativePath);
  });
}
