import { format } from 'node-inspect-extracted';
import type { Printed, Send } from '../messages.ts';

const MAX_LINES = 2000;
const MAX_CHARACTERS = 200_000;

const KINDS: Record<string, Printed['kind']> = {
  log: 'log',
  info: 'log',
  debug: 'log',
  dir: 'log',
  table: 'log',
  warn: 'warning',
  error: 'error',
};

/**
 * Sends what the console is given to the page, written as Node would write it. The limits are kept
 * here, since a page that had to receive a flood could not answer the Stop button.
 */
export function captureConsole(send: Send): void {
  let [lines, characters] = [MAX_LINES, MAX_CHARACTERS];
  let isCut = false;

  function print(kind: Printed['kind'], values: unknown[]): void {
    if (isCut) return;
    const whole = format(...values);
    const kept = whole.slice(0, characters).split('\n', lines);
    const text = kept.join('\n');
    isCut = kept.length === 0 || text.length < whole.length;
    lines -= kept.length;
    characters -= text.length;
    if (kept.length > 0) send({ kind, text });
    if (isCut) {
      const limits = `${MAX_LINES} lines or ${MAX_CHARACTERS} characters`;
      send({ kind: 'warning', text: `The rest is not shown: a run prints at most ${limits}.` });
    }
  }

  for (const [method, kind] of Object.entries(KINDS)) {
    Object.assign(console, { [method]: (...values: unknown[]) => print(kind, values) });
  }

  console.assert = (holds?: unknown, ...values: unknown[]): void => {
    if (!holds) print('error', [`Assertion failed${values.length > 0 ? ':' : ''}`, ...values]);
  };

  const starts = new Map<string, number>();
  console.time = (label = 'default'): void => void starts.set(label, performance.now());
  console.timeEnd = (label = 'default'): void => {
    const start = starts.get(label);
    if (start === undefined) print('warning', [`console.time was not called for '${label}'`]);
    else print('log', [`${label}: ${(performance.now() - start).toFixed(1)}ms`]);
    starts.delete(label);
  };
}
