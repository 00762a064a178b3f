import type { DefaultTheme } from 'vitepress';
import { entryPointsOf, listPublished, shortName } from './workspace.ts';

type Item = DefaultTheme.SidebarItem;

/** The guides in reading order. A package that is in no group here comes last. */
const GROUPS: Record<string, string[]> = {
  Arrays: ['ndarray-core', 'indexing', 'multidim-view', 'npy', 'errstate'],
  Numerics: ['random-pcg', 'sorting', 'histogram', 'linalg', 'polynomial', 'sparse'],
  'Text and tables': ['bytes', 'strings', 'series', 'table-io'],
};

const packages = listPublished();
const grouped = Object.values(GROUPS).flat();
const others = packages.map(shortName).filter((name) => !grouped.includes(name));

const manual: Item[] = [
  {
    text: 'Start',
    items: [
      { text: 'Getting started', link: '/getting-started' },
      { text: 'Coming from NumPy', link: '/from-numpy' },
      { text: 'Memory and speed', link: '/memory-and-speed' },
      { text: 'Limits', link: '/limits' },
    ],
  },
  ...Object.entries({ ...GROUPS, 'Scaling up': others }).map(([text, names]) => ({
    text,
    items: names.map((name) => ({ text: name, link: `/guide/${name}` })),
  })),
  {
    text: 'Background',
    items: [
      { text: 'Differences', link: '/differences' },
      { text: 'Performance', link: '/performance' },
      { text: 'Architecture', link: '/architecture' },
      { text: 'Contributing', link: '/contributing' },
    ],
  },
];

const reference: Item[] = packages.map((member) => {
  const [main, ...subpaths] = entryPointsOf(member).map(({ name }) => name);
  const items = subpaths.map((name) => ({
    text: name.slice(main.length),
    link: `/reference/${name}`,
  }));
  return { text: main, link: `/reference/${main}`, ...(items[0] && { items, collapsed: true }) };
});

export const sidebar: DefaultTheme.Sidebar = {
  '/': manual,
  '/reference/': [{ text: 'Reference', link: '/reference/', items: reference }],
};
