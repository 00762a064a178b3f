<script setup lang="ts">
import { computed, ref } from 'vue';
import ChartView from '../chart/ChartView.vue';
import { compareEstimators, SHAPES, type Shape, SIZES } from './compare-estimators.ts';
import LiveFigure from './LiveFigure.vue';
import SliderControl from './SliderControl.vue';

const shape = ref<Shape>('Two peaks');
const step = ref(3);
const charts = computed(() => compareEstimators(shape.value, SIZES[step.value]));
</script>

<template>
  <LiveFigure>
    <template #controls>
      <div class="shapes" role="radiogroup" aria-label="Distribution">
        <label v-for="(_, name) in SHAPES" :key="name">
          <input v-model="shape" type="radio" name="shape" :value="name">{{ name }}
        </label>
      </div>
      <SliderControl
        v-model="step"
        label="Samples"
        :min="0"
        :max="SIZES.length - 1"
        :shown="SIZES[step].toLocaleString('en')"
      />
    </template>
    <div class="histograms">
      <ChartView v-for="(chart, index) in charts" :key="index" :chart="chart" />
    </div>
    <template #caption>
      One random sample, binned by each rule that <code>bins</code> takes. All eight show density,
      on the same scales.
    </template>
  </LiveFigure>
</template>

<style scoped>
.shapes,
label {
  display: flex;
  align-items: center;
  gap: 6px;
}

.shapes {
  flex-wrap: wrap;
  column-gap: 14px;
}

input {
  margin: 0;
  accent-color: var(--vp-c-brand-1);
}

.histograms {
  display: grid;
  grid-template-columns: repeat(2, 1fr);
  gap: 16px;
}

@media (min-width: 640px) {
  .histograms {
    grid-template-columns: repeat(4, 1fr);
  }
}
</style>
