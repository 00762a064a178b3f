import { type Component, defineAsyncComponent } from 'vue';

/** The parts of the performance page. Only that page loads them, and the figures with them. */
export const performanceComponents: Record<string, Component> = {
  BenchmarkCases: defineAsyncComponent(() => import('./BenchmarkCases.vue')),
  BenchmarkSetup: defineAsyncComponent(() => import('./BenchmarkSetup.vue')),
  BenchmarkSummary: defineAsyncComponent(() => import('./BenchmarkSummary.vue')),
  LargeWork: defineAsyncComponent(() => import('./LargeWork.vue')),
  MissedFloors: defineAsyncComponent(() => import('./MissedFloors.vue')),
};
