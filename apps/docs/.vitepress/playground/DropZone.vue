<script setup lang="ts">
import { ref, useTemplateRef } from 'vue';
import { EXTENSIONS } from './file-programs.ts';

defineProps<{ refusals: string[] }>();
const emit = defineEmits<{ files: [files: File[]] }>();
const picker = useTemplateRef<HTMLInputElement>('picker');
const isOver = ref(false);

/** Takes files before the editor can paste them, and leaves dragged text to it. */
function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  event.stopPropagation();
  isOver.value = event.type === 'dragover';
  if (event.type === 'drop') emit('files', Array.from(event.dataTransfer.files));
}

function onPick(): void {
  if (!picker.value?.files) return;
  emit('files', Array.from(picker.value.files));
  // Or picking the same file again would be no change.
  picker.value.value = '';
}
</script>

<template>
  <section
    aria-label="Playground"
    @dragover.capture="onDrag"
    @dragleave.capture="onDrag"
    @drop.capture="onDrag"
  >
    <slot />
    <p v-for="(refusal, index) in refusals" :key="index" role="alert">{{ refusal }}</p>
    <button type="button" :class="{ over: isOver }" @click="picker?.click()">
      Drop a .npy or CSV file here, or <u>choose one</u>. It stays on your computer.
    </button>
    <input ref="picker" type="file" multiple hidden :accept="EXTENSIONS.join()" @change="onPick">
  </section>
</template>

<style scoped>
button {
  width: 100%;
  margin-top: 12px;
  padding: 14px;
  border: 2px dashed var(--vp-c-border);
  border-radius: 8px;
  color: var(--vp-c-text-2);
  font-size: 14px;
}

button:hover,
.over {
  border-color: var(--vp-c-brand-1);
  background: var(--vp-c-brand-soft);
}

p {
  margin: 8px 0 0;
  color: var(--vp-c-danger-1);
  font-size: 14px;
  overflow-wrap: anywhere;
}
</style>
