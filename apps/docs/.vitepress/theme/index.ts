import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { performanceComponents } from '../performance/components.ts';
import { liveComponents } from './live-components.ts';
import './style.css';
import './figures.css';
import './reference.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }): void {
    const components = { ...liveComponents, ...performanceComponents };
    for (const [name, component] of Object.entries(components)) app.component(name, component);
  },
} satisfies Theme;
