import { defineConfig } from 'vitepress';
import { repositoryLinks } from './markdown/repository-links.ts';
import { sidebar } from './sidebar.ts';

export default defineConfig({
  title: 'ndkit',
  description: "NumPy's answers for TypeScript, as small packages",
  head: [['link', { rel: 'icon', href: '/logo.svg' }]],
  srcExclude: ['generated/**'],
  // The list of pages goes in one file, not in every page.
  metaChunk: true,
  cacheDir: 'node_modules/.cache/vitepress',
  markdown: {
    config: repositoryLinks,
    theme: { light: 'github-light-default', dark: 'github-dark-default' },
  },
  themeConfig: {
    logo: '/logo.svg',
    nav: [
      {
        text: 'Manual',
        link: '/getting-started',
        activeMatch: '^/(?!$|reference|playground|performance)',
      },
      { text: 'Reference', link: '/reference/', activeMatch: '^/reference' },
      { text: 'Playground', link: '/playground' },
      { text: 'Performance', link: '/performance' },
    ],
    sidebar,
    search: {
      provider: 'local',
      options: {
        miniSearch: {
          // The cluster repeats the core's names, and should not come before it.
          searchOptions: { boostDocument: (id) => (id.includes('reference/cluster') ? 0.5 : 1) },
        },
      },
    },
  },
  vite: {
    // The site runs the packages' sources, so it needs no build of theirs but the kernels.
    resolve: { conditions: ['@ndkit/source'] },
    // The largest chunk is the search index, which is loaded only for a search.
    build: { target: 'es2022', chunkSizeWarningLimit: 1500 },
    worker: { format: 'es' },
    // Vite would find these only when a page asks for them, and then reload that page.
    optimizeDeps: {
      include: [
        '@codemirror/lang-javascript',
        '@codemirror/language',
        '@codemirror/state',
        '@codemirror/view',
        '@lezer/highlight',
        '@observablehq/plot',
        'codemirror',
        'node-inspect-extracted',
        'sucrase',
        '@ndkit/npy > fflate',
        '@ndkit/strings > re2js',
      ],
    },
  },
});
