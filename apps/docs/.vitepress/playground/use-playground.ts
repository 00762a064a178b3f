import { onMounted, type Ref, ref, shallowReactive } from 'vue';
import { refusalOf } from './file-programs.ts';
import { usePrograms } from './use-programs.ts';
import { useRunner } from './use-runner.ts';

interface Playground
  extends ReturnType<typeof usePrograms>,
    Omit<ReturnType<typeof useRunner>, 'run' | 'clear'> {
  /** Why files of the last drop were not opened. */
  refusals: Ref<string[]>;
  run(): void;
  open(title: string): void;
  addFiles(dropped: File[]): void;
}

/** Ties the programs, the dropped files and the runner together. */
export function usePlayground(): Playground {
  const files = shallowReactive(new Map<string, File>());
  const refusals = ref<string[]>([]);
  const programs = usePrograms(files);
  const runner = useRunner();

  const run = (): void => runner.run({ code: programs.code.value, files: new Map(files) });

  function open(title: string): void {
    programs.title.value = title;
    // Edited code waits to be asked: it may be what brought the tab down.
    if (programs.isEdited.value || programs.code.value === '') runner.clear();
    else run();
  }

  function addFiles(dropped: File[]): void {
    refusals.value = dropped.flatMap((file) => refusalOf(file) ?? []);
    const accepted = dropped.filter((file) => !refusalOf(file));
    for (const file of accepted) files.set(file.name, file);
    if (accepted.length > 0) open(accepted[0].name);
  }

  onMounted(() => open(programs.title.value));
  return { ...programs, ...runner, refusals, run, open, addFiles };
}
