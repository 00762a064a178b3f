<script setup lang="ts">
import { computed, defineAsyncComponent, ref } from 'vue';
import { isLoss, published, type Row } from './published.ts';
import RowTable from './RowTable.vue';

const PEERS: Record<Row['peerKind'], string> = {
  python: 'Python',
  js: 'JavaScript',
  baseline: 'ndkit, used otherwise',
};

// Plot is large, and needs a document.
const RatioChart = defineAsyncComponent(() => import('./RatioChart.vue'));

const distinct = <K extends keyof Row>(rows: Row[], key: K): Row[K][] => [
  ...new Set(rows.map((row) => row[key])),
];

const peerKind = ref<Row['peerKind'] | 'all'>('all');
const setting = ref<Row['setting']>('one thread');
const view = ref<'chart' | 'table'>('chart');
const onlyLosses = ref(false);

const rows = computed(() =>
  published.rows.filter(
    (row) =>
      row.setting === setting.value &&
      ['all', row.peerKind].includes(peerKind.value) &&
      (isLoss(row) || !onlyLosses.value),
  ),
);
const suites = computed(() =>
  distinct(rows.value, 'suite').map((name) => {
    const own = rows.value.filter(({ suite }) => suite === name);
    return { name, own, losses: own.filter(isLoss).length };
  }),
);
const settings = distinct(published.rows, 'setting');
</script>

<template>
  <div class="cases">
    <div class="controls">
      <label>
        Peers
        <select v-model="peerKind">
          <option value="all">All</option>
          <option v-for="kind in distinct(published.rows, 'peerKind')" :key="kind" :value="kind">
            {{ PEERS[kind] }}
          </option>
        </select>
      </label>
      <label v-if="settings.length > 1">
        ndkit on
        <select v-model="setting">
          <option v-for="each in settings" :key="each">{{ each }}</option>
        </select>
      </label>
      <label>
        View
        <select v-model="view">
          <option value="chart">Charts</option>
          <option value="table">Tables</option>
        </select>
      </label>
      <label><input v-model="onlyLosses" type="checkbox"> Only where ndkit is slower</label>
    </div>

    <p v-if="rows.length === 0">No row fits these choices.</p>
    <template v-else-if="view === 'chart'">
      <p class="legend">
        <span><b class="faster">●</b> faster, with reuse</span>
        <span><b class="slower">●</b> slower, with reuse</span>
        <span>○ plain</span>
        <span><b>|</b> floor</span>
      </p>
      <ClientOnly><RatioChart :rows="rows" overview /></ClientOnly>
    </template>

    <details
      v-for="{ name, own, losses } in suites"
      :key="name"
      :open="view === 'table' || onlyLosses"
    >
      <summary>
        {{ name }} <small>slower in {{ losses }} of {{ own.length }}</small>
      </summary>
      <RowTable v-if="view === 'table'" :rows="own" />
      <ClientOnly v-else><RatioChart :rows="own" /></ClientOnly>
    </details>

    <details v-if="published.missing.length > 0">
      <summary>Not measured <small>{{ published.missing.length }} cases</small></summary>
      <p class="legend">{{ published.missing.join('; ') }}</p>
    </details>
  </div>
</template>

<style scoped>
.controls,
.legend {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 20px;
  font-size: 13px;
  color: var(--vp-c-text-2);
}

.controls {
  gap: 8px 20px;
  margin-bottom: 16px;
  padding: 12px 16px;
  border-radius: 8px;
  background: var(--vp-c-bg-soft);
}

label {
  display: flex;
  align-items: center;
  gap: 8px;
}

select {
  appearance: auto;
  padding: 4px 6px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 6px;
  background: var(--vp-c-bg);
  color: var(--vp-c-text-1);
}

details {
  border-top: 1px solid var(--vp-c-divider);
}

details[open] {
  padding-bottom: 12px;
}

.cases summary {
  margin: 0;
  padding: 6px 0;
  font-weight: 600;
  cursor: pointer;
}

summary small {
  float: right;
  font-weight: 400;
  color: var(--vp-c-text-2);
}
</style>
