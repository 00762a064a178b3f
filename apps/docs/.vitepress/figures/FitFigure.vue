<script setup lang="ts">
import { computed, ref } from 'vue';
import ChartView from '../chart/ChartView.vue';
import { fitTemperatures } from './fit-temperatures.ts';
import LiveFigure from './LiveFigure.vue';
import SliderControl from './SliderControl.vue';

const degree = ref(2);
const fit = computed(() => fitTemperatures(degree.value));
</script>

<template>
  <LiveFigure>
    <template #controls>
      <SliderControl v-model="degree" label="Degree" :min="0" :max="20" />
    </template>
    <ChartView :chart="fit.chart" />
    <template #caption>
      <code>Polynomial.fit(years, anomalies, {{ degree }})</code> leaves
      <output>a root-mean-square residual of {{ fit.residual.toFixed(3) }}&nbsp;°C</output>. A high
      degree follows the data more closely, and runs wild beyond its ends. Global temperatures are
      from NASA's Goddard Institute for Space Studies (public domain), through vega-datasets.
    </template>
  </LiveFigure>
</template>
