import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { liveComponents } from './live-components.ts';
import './style.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }): void {
    for (const [name, component] of Object.entries(liveComponents)) app.component(name, component);
  },
} satisfies Theme;
