<script setup lang="ts">
import { computed, ref } from 'vue';
import LiveFigure from './LiveFigure.vue';
import { CELLS, SAMPLE_INDICES, selectCells } from './select-cells.ts';

const index = ref(SAMPLE_INDICES[0]);
const selection = computed(() => selectCells(index.value));
</script>

<template>
  <LiveFigure>
    <template #controls>
      <label class="call">
        get(y, '<input
          v-model="index"
          aria-label="Index"
          maxlength="80"
          spellcheck="false"
          autocapitalize="off"
          autocomplete="off"
        >')
      </label>
      <div class="samples">
        <button
          v-for="sample in SAMPLE_INDICES"
          :key="sample"
          type="button"
          :aria-pressed="sample === index"
          @click="index = sample"
        >
          {{ sample }}
        </button>
      </div>
    </template>
    <div class="sides">
      <div class="cells" aria-hidden="true">
        <span v-for="cell in CELLS" :key="cell" :class="{ selected: selection.cells.has(cell) }">
          {{ cell }}
        </span>
      </div>
      <output :class="{ failed: selection.failed }">
        <strong>{{ selection.summary }}</strong>
        <samp>{{ selection.detail }}</samp>
      </output>
    </div>
    <template #caption>
      The cells that an index selects from <code>y = arange(35).reshape([5, 7])</code>. Pick one, or
      type your own.
    </template>
  </LiveFigure>
</template>

<style scoped>
.call,
.cells,
input,
button,
samp {
  font-family: var(--vp-font-family-mono);
  font-size: 13px;
}

.call {
  display: flex;
  flex: 1 1 100%;
  align-items: center;
  min-width: 0;
  white-space: nowrap;
}

input,
button {
  padding: 2px 8px;
  border: 1px solid var(--vp-c-border);
  border-radius: 6px;
}

input {
  flex: 1;
  width: 0;
  margin: 0 2px;
  padding-block: 5px;
}

input:focus,
button:hover,
button[aria-pressed="true"] {
  border-color: var(--vp-c-brand-1);
  background: var(--vp-c-brand-soft);
}

.samples {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
}

.sides {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(240px, 1fr));
  align-items: start;
  gap: 16px 24px;
}

.cells {
  display: grid;
  grid-template-columns: repeat(7, 1fr);
  gap: 3px;
  line-height: 36px;
  text-align: center;
}

.cells span {
  border-radius: 4px;
  background: var(--vp-c-default-soft);
  color: var(--vp-c-text-2);
}

.cells .selected {
  background: var(--vp-c-brand-1);
  color: var(--vp-c-bg);
  font-weight: 600;
}

samp {
  display: block;
  overflow-x: auto;
  white-space: pre;
}

.failed {
  color: var(--vp-c-danger-1);
}

.failed samp {
  white-space: pre-wrap;
}
</style>
