import { type DType, dtypeInfo } from '../dtype/table.ts';
import { castBlock } from '../engine/cast.ts';
import type { Loop } from '../engine/map-blocks.ts';
import { scratchSlot, withScratch } from '../engine/scratch.ts';
import { maskKernels } from '../generated/mask.ts';

/**
 * Makes `loop` serve the `where` option. It gains two inputs: the mask, and what the output, of
 * dtype `output`, holds now. Chosen elements are packed first, so the others can raise no error.
 */
export function maskedLoop(loop: Loop, output: DType): Loop {
  const { pack, unpack } = maskKernels();
  const widthOf = (dtype: DType): number => dtypeInfo(dtype).itemsize;
  const run: Loop['run'] = (count, out, slots) =>
    withScratch(() => {
      const [mask, previous] = slots.slice(-2);
      let chosen = 0;
      const packed = loop.inputs.map((dtype, i) => {
        const slot = scratchSlot(count, widthOf(dtype));
        chosen = pack(widthOf(dtype), count, slot, slots[i], mask);
        return slot;
      });
      const result = scratchSlot(count, widthOf(loop.output));
      const cast = scratchSlot(count, widthOf(output));
      const flags =
        loop.run(chosen, result, packed) | castBlock(loop.output, output, chosen, cast, result);
      unpack(widthOf(output), count, out, cast, mask, previous);
      return flags;
    });
  return { inputs: [...loop.inputs, 'bool', output], output, run };
}
