<script setup lang="ts">
import { withBase } from 'vitepress';
import { computed, ref } from 'vue';
import ChartView from '../chart/ChartView.vue';
import LiveFigure from './LiveFigure.vue';
import { lookUpTerrain } from './look-up-terrain.ts';
import SliderControl from './SliderControl.vue';

const cells = ref(24);
const degrees = ref(20);
const lookup = computed(() => lookUpTerrain(cells.value, degrees.value));
</script>

<template>
  <LiveFigure>
    <template #controls>
      <SliderControl v-model="cells" label="Cells across" :min="4" :max="88" />
      <SliderControl v-model="degrees" label="Turn" :min="0" :max="90" :shown="`${degrees}°`" />
    </template>
    <div class="maps">
      <ChartView v-for="chart in lookup.maps" :key="chart.title" :chart="chart" />
    </div>
    <ChartView :chart="lookup.profile" />
    <template #caption>
      The same keys, looked up both ways; yellow is high.
      <output>Here they differ by up to {{ lookup.largestGap.toFixed(1) }} m.</output>
      The ground is near the Jacksboro fault in Tennessee, from Matplotlib's sample data (<a
        :href="withBase('/data/terrain-license.txt')"
        >licence</a
      >).
    </template>
  </LiveFigure>
</template>

<style scoped>
.maps {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 12px;
}
</style>
