import { defineConfig } from 'vitepress';
import { repositoryLinks } from './markdown/repository-links.ts';
import { manual } from './sidebar.ts';

export default defineConfig({
  title: 'ndkit',
  description: "NumPy's answers for TypeScript, as small packages",
  head: [['link', { rel: 'icon', href: '/logo.svg' }]],
  srcExclude: ['generated/**'],
  cacheDir: 'node_modules/.cache/vitepress',
  markdown: { config: repositoryLinks },
  themeConfig: {
    logo: '/logo.svg',
    nav: [
      { text: 'Manual', link: '/getting-started' },
      { text: 'Playground', link: '/playground' },
      { text: 'Performance', link: '/performance' },
    ],
    sidebar: manual,
    search: { provider: 'local' },
  },
  vite: {
    // The site runs the packages' sources, so it needs no build of theirs but the kernels.
    resolve: { conditions: ['@ndkit/source'] },
    build: { target: 'es2022' },
    worker: { format: 'es' },
  },
});
