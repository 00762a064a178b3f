<script setup lang="ts">
defineProps<{ label: string; min: number; max: number; shown?: string }>();
const value = defineModel<number>({ required: true });
</script>

<template>
  <label>
    {{ label }}
    <input
      v-model.number="value"
      type="range"
      :min="min"
      :max="max"
      :aria-label="label"
      :aria-valuetext="shown"
    >
    <span>{{ shown ?? value }}</span>
  </label>
</template>

<style scoped>
label {
  display: flex;
  flex: 1 1 240px;
  align-items: center;
  gap: 10px;
  font-weight: 500;
}

input {
  flex: 1;
  min-width: 0;
  height: 28px;
  accent-color: var(--vp-c-brand-1);
}

span {
  min-width: 3.5em;
  font-variant-numeric: tabular-nums;
}
</style>
