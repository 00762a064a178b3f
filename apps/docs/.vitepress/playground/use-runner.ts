import { computed, onUnmounted, type Ref, ref, shallowRef } from 'vue';
import type { Entry, Job, Report } from './messages.ts';

interface Runner {
  entries: Ref<Entry[]>;
  status: Ref<string>;
  isRunning: Readonly<Ref<boolean>>;
  run(job: Job): void;
  stop(): void;
  clear(): void;
}

/** Joins text to text of the same kind, so that many lines make few elements. */
function withEntry(entries: Entry[], entry: Entry): Entry[] {
  const last = entries.at(-1);
  if (last?.kind !== entry.kind || !('text' in last && 'text' in entry)) return [...entries, entry];
  return entries.with(-1, { ...entry, text: `${last.text}\n${entry.text}` });
}

/** Runs one program at a time, each in a worker of its own, and collects its output. */
export function useRunner(): Runner {
  const worker = shallowRef<Worker>();
  const entries = shallowRef<Entry[]>([]);
  const status = ref('');

  function end(outcome: string): void {
    worker.value?.terminate();
    worker.value = undefined;
    status.value = outcome;
  }

  function clear(): void {
    end('');
    entries.value = [];
  }

  function receive(report: Report): void {
    if (report.kind === 'finished') end(`Finished in ${Math.ceil(report.milliseconds)} ms`);
    else entries.value = withEntry(entries.value, report);
    if (report.kind === 'failure') end('Failed');
  }

  function run(job: Job): void {
    clear();
    const started = new Worker(new URL('./worker/main.ts', import.meta.url), { type: 'module' });
    const receiveIfCurrent = (report: Report): void => {
      if (worker.value === started) receive(report);
    };
    started.onmessage = ({ data }: MessageEvent<Report>) => receiveIfCurrent(data);
    started.onerror = () =>
      receiveIfCurrent({ kind: 'failure', text: 'The playground did not load. Reload the page.' });
    started.postMessage(job);
    worker.value = started;
    status.value = 'Running…';
  }

  onUnmounted(clear);
  const isRunning = computed(() => worker.value !== undefined);
  return { entries, status, isRunning, run, stop: () => end('Stopped'), clear };
}
