import { defineClientComponent } from 'vitepress';
import type { Component } from 'vue';

/** The components that run the packages. Each is loaded only by the page that shows it. */
export const liveComponents: Record<string, Component> = {
  BinsFigure: defineClientComponent(() => import('../figures/BinsFigure.vue')),
  CodePlayground: defineClientComponent(() => import('../playground/CodePlayground.vue')),
  FitFigure: defineClientComponent(() => import('../figures/FitFigure.vue')),
  IndexFigure: defineClientComponent(() => import('../figures/IndexFigure.vue')),
  TerrainFigure: defineClientComponent(() => import('../figures/TerrainFigure.vue')),
};
