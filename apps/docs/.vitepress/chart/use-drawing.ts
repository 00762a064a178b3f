import { onMounted, onUnmounted, ref, type ShallowRef, watchEffect } from 'vue';

/** Fills `host` with what `draw` makes for its width, again whenever that or the data changes. */
export function useDrawing(
  host: Readonly<ShallowRef<HTMLElement | null>>,
  draw: (width: number) => Node | string,
): void {
  const width = ref(0);
  let observer: ResizeObserver | undefined;
  onMounted(() => {
    observer = new ResizeObserver(([{ contentRect }]) => {
      // Drawing resizes the observed element, which must wait for the next frame.
      requestAnimationFrame(() => {
        width.value = Math.floor(contentRect.width);
      });
    });
    if (host.value) observer.observe(host.value);
  });
  onUnmounted(() => observer?.disconnect());
  watchEffect(() => {
    if (width.value > 0) host.value?.replaceChildren(draw(width.value));
  });
}
