import { dtypeInfo } from '../dtype/table.ts';
import type { Loop } from '../engine/map-blocks.ts';
import { scratchSlot, withScratch } from '../engine/scratch.ts';

/**
 * Fuses two loops, so that no array lies between them. The result of `first` is the first input of
 * `second`, whose other inputs follow those of `first`.
 */
export function chain(first: Loop, second: Loop): Loop {
  const run: Loop['run'] = (count, out, slots) =>
    withScratch(() => {
      const between = scratchSlot(count, dtypeInfo(first.output).itemsize);
      const flags = first.run(count, between, slots.slice(0, first.inputs.length));
      return flags | second.run(count, out, [between, ...slots.slice(first.inputs.length)]);
    });
  const inputs = [...first.inputs, ...second.inputs.slice(1)];
  const cost = first.cost && second.cost && first.cost + second.cost;
  return { inputs, output: second.output, cost, run };
}
