<script setup lang="ts">
import { reactive, useTemplateRef } from 'vue';
import CodeEditor from './CodeEditor.vue';
import DropZone from './DropZone.vue';
import RunOutput from './RunOutput.vue';
import { usePlayground } from './use-playground.ts';

const playground = reactive(usePlayground());
const editor = useTemplateRef<InstanceType<typeof CodeEditor>>('editor');

const onChoose = (event: Event): void => playground.open((event.target as HTMLSelectElement).value);
</script>

<template>
  <DropZone class="playground" :refusals="playground.refusals" @files="playground.addFiles">
    <div class="toolbar">
      <select aria-label="Program" :value="playground.title" @change="onChoose">
        <option v-for="title in playground.titles" :key="title" :value="title">{{ title }}</option>
      </select>
      <button type="button" class="run" title="Ctrl+Enter or ⌘+Enter" @click="playground.run">
        Run
      </button>
      <button type="button" :disabled="!playground.isRunning" @click="playground.stop">Stop</button>
      <button
        type="button"
        title="Bring back the original. Undo in the editor takes this back."
        :disabled="!playground.isEdited"
        @click="playground.reset"
      >
        Reset
      </button>
      <span role="status">{{ playground.status }}</span>
    </div>
    <div v-if="!playground.isSaved" class="unsaved" role="alert">
      This browser did not store your edit, so copy your code before you leave.
    </div>
    <div class="panes">
      <CodeEditor
        :key="playground.title"
        ref="editor"
        v-model="playground.code"
        @run="playground.run"
      />
      <RunOutput :entries="playground.entries" @select-line="editor?.selectLine" />
    </div>
  </DropZone>
</template>

<style scoped>
.playground {
  margin: 20px 0;
  font-size: 14px;
}

.toolbar {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px;
  margin-bottom: 12px;
}

select,
button {
  height: 36px;
  padding: 0 14px;
  border: 1px solid var(--vp-c-border);
  border-radius: 6px;
  background: var(--vp-c-bg);
  font-size: inherit;
  font-weight: 500;
}

select {
  width: 100%;
  appearance: auto;
}

select:focus-visible {
  outline: auto;
}

button:disabled {
  opacity: 0.45;
  cursor: default;
}

.run {
  border-color: transparent;
  background: var(--vp-button-brand-bg);
  color: var(--vp-button-brand-text);
}

[role="status"] {
  flex: 1 1 100%;
  min-height: 24px;
  color: var(--vp-c-text-2);
  font-size: 13px;
}

.unsaved {
  margin-bottom: 12px;
  color: var(--vp-c-danger-1);
}

.panes {
  display: grid;
  grid-template: 45vh fit-content(80vh) / minmax(0, 1fr);
  overflow: hidden;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
}

.code-editor {
  background: var(--vp-c-bg-alt);
}

@media (min-width: 640px) {
  select {
    width: 220px;
  }

  [role="status"] {
    flex-basis: 0;
    text-align: right;
  }
}

@media (min-width: 960px) {
  .panes {
    grid-template: max(400px, 100vh - 360px) / minmax(0, 6fr) minmax(0, 5fr);
  }
}
</style>
