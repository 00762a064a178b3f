import type { DefaultTheme } from 'vitepress';
import { publicPackages, shortName } from './workspace.ts';

export const manual: DefaultTheme.SidebarItem[] = [
  {
    text: 'Packages',
    items: publicPackages()
      .map(shortName)
      .map((name) => ({ text: name, link: `/guide/${name}` })),
  },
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
