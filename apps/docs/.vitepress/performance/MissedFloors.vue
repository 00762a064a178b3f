<script setup lang="ts">
import { published } from './published.ts';
import RowTable from './RowTable.vue';

const floored = published.rows.filter(({ floor }) => floor !== undefined);
const missed = floored.filter((row) => row.missed);
</script>

<template>
  <p>Rows that miss their floor: {{ missed.length }} of the {{ floored.length }} that have one.</p>
  <RowTable v-if="missed.length > 0" :rows="missed" />
</template>
