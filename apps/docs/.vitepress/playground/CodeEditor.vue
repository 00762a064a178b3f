<script setup lang="ts">
import { onMounted, onUnmounted, useTemplateRef, watch } from 'vue';
import { createEditor, type Editor } from './create-editor.ts';
import './editor.css';

const code = defineModel<string>({ required: true });
const emit = defineEmits<{ run: [] }>();
const parent = useTemplateRef<HTMLElement>('parent');
let editor: Editor | undefined;

onMounted(() => {
  if (!parent.value) return;
  editor = createEditor(parent.value, code.value, {
    onChange(text: string): void {
      code.value = text;
    },
    onRun: () => emit('run'),
  });
});
onUnmounted(() => editor?.destroy());
watch(code, (text) => editor?.setText(text));
defineExpose({ selectLine: (line: number) => editor?.selectLine(line) });
</script>

<template>
  <div ref="parent" class="code-editor" />
</template>
