<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import ChartView from '../chart/ChartView.vue';
import type { Entry } from './messages.ts';

const { entries } = defineProps<{ entries: Entry[] }>();
defineEmits<{ selectLine: [line: number] }>();

const pane = useTemplateRef<HTMLElement>('pane');

// An error comes last, where long output would hide it.
watch(
  () => entries.at(-1)?.kind === 'failure',
  (failed) => failed && pane.value?.scrollTo({ top: pane.value.scrollHeight }),
  { flush: 'post' },
);
</script>

<template>
  <section ref="pane" class="output" aria-label="Output">
    <template v-for="(entry, index) in entries" :key="index">
      <ChartView v-if="entry.kind === 'chart'" :chart="entry.chart" />
      <pre v-else-if="entry.kind !== 'failure'" :class="entry.kind">{{ entry.text }}</pre>
      <div v-else class="failure" role="alert">
        <pre>{{ entry.text }}</pre>
        <button v-if="entry.line" type="button" @click="$emit('selectLine', entry.line)">
          Go to line {{ entry.line }}
        </button>
      </div>
    </template>
  </section>
</template>

<style scoped>
.output {
  min-height: 120px;
  padding: 8px 16px;
  overflow-y: auto;
  scrollbar-gutter: stable;
}

.chart,
.failure {
  margin: 12px 0;
}

pre {
  margin: 0;
  overflow-x: auto;
  font-size: 13px;
  line-height: 1.6;
}

.warning,
.error,
.failure pre {
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}

.warning {
  color: var(--vp-c-warning-1);
}

.error {
  color: var(--vp-c-danger-1);
}

.failure {
  padding: 8px 12px;
  border-radius: 6px;
  background: var(--vp-c-danger-soft);
}

button {
  font-size: 13px;
  font-weight: 600;
  text-decoration: underline;
}
</style>
