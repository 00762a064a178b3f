<template>
  <figure class="live-figure">
    <div class="controls"><slot name="controls" /></div>
    <slot />
    <figcaption><slot name="caption" /></figcaption>
  </figure>
</template>

<style scoped>
.live-figure {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 16px;
  margin: 24px 0;
  padding: 16px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
  font-size: 14px;
}

.controls {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 24px;
}

figcaption {
  color: var(--vp-c-text-2);
  font-size: 13px;
  line-height: 20px;
}
</style>
