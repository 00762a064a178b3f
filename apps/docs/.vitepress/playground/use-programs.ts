import { computed, type Ref, reactive, ref, watch } from 'vue';
import { EXAMPLES } from './examples.ts';
import { programFor } from './file-programs.ts';
import { loadDrafts, loadOpenTitle, saveDraft, saveOpenTitle } from './storage.ts';

interface Programs {
  /** Of the examples, the dropped files, and whatever else has a draft. */
  titles: Readonly<Ref<string[]>>;
  /** Of the open program. */
  title: Ref<string>;
  code: Ref<string>;
  isEdited: Readonly<Ref<boolean>>;
  isSaved: Ref<boolean>;
  reset(): void;
}

const originalOf = (title: string): string => EXAMPLES.get(title) ?? programFor(title) ?? '';

/** The programs to choose from. Each keeps its own edits, in the browser's storage. */
export function usePrograms(files: ReadonlyMap<string, File>): Programs {
  const drafts = reactive(loadDrafts());
  const [first] = EXAMPLES.keys();
  const last = loadOpenTitle() ?? first;
  const title = ref(EXAMPLES.has(last) || drafts.has(last) ? last : first);
  const isSaved = ref(true);
  watch(title, saveOpenTitle);

  const code = computed({
    get: () => drafts.get(title.value) ?? originalOf(title.value),
    set(text: string): void {
      const draft = text === originalOf(title.value) ? undefined : text;
      if (draft === undefined) drafts.delete(title.value);
      else drafts.set(title.value, draft);
      isSaved.value = saveDraft(title.value, draft);
    },
  });

  return {
    titles: computed(() => [
      ...new Set([...EXAMPLES.keys(), ...files.keys(), ...drafts.keys(), title.value]),
    ]),
    title,
    code,
    isEdited: computed(() => drafts.has(title.value)),
    isSaved,
    reset(): void {
      code.value = originalOf(title.value);
    },
  };
}
