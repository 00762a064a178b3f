<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { useDrawing } from '../chart/use-drawing.ts';
import { drawOverview, drawRows } from './draw-ratios.ts';
import type { Row } from './published.ts';

const { rows, overview } = defineProps<{ rows: Row[]; overview?: boolean }>();

useDrawing(useTemplateRef<HTMLElement>('host'), (width) =>
  (overview ? drawOverview : drawRows)(rows, width),
);
</script>

<template>
  <div ref="host" class="ratio-chart" />
</template>
