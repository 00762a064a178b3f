<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { Chart } from './chart.ts';
import { drawChart, legendOf } from './draw-chart.ts';
import { useDrawing } from './use-drawing.ts';

const { chart } = defineProps<{ chart: Chart }>();
const legend = computed(() => legendOf(chart));

useDrawing(useTemplateRef<HTMLElement>('canvas'), (width) => {
  try {
    return drawChart(chart, width);
  } catch (error) {
    return `This plot cannot be drawn: ${error}`;
  }
});
</script>

<template>
  <div class="chart">
    <div v-if="chart.title" class="chart-title">{{ chart.title }}</div>
    <div v-if="legend.length > 0" class="legend">
      <span v-for="({ label, color }, index) in legend" :key="index">
        <i :style="{ background: color }" />{{ label }}
      </span>
    </div>
    <div ref="canvas" />
  </div>
</template>

<style scoped>
.chart {
  min-width: 0;
  font-size: 13px;
  line-height: 20px;
  overflow-wrap: anywhere;
}

.chart-title {
  margin-bottom: 4px;
  font-weight: 600;
}

.legend {
  display: flex;
  flex-wrap: wrap;
  gap: 0 16px;
  margin-bottom: 4px;
}

i {
  display: inline-block;
  width: 10px;
  height: 10px;
  margin-right: 6px;
  border-radius: 2px;
}
</style>
