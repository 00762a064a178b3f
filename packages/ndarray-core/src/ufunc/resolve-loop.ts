import { isWatched } from '@ndkit/errstate';
import { firstSafeTarget } from '../dtype/promotion.ts';
import { DTYPES, type DType, dtypeInfo } from '../dtype/table.ts';
import { castBlock } from '../engine/cast.ts';
import type { Loop } from '../engine/map-blocks.ts';
import { scratchSlot, withScratch } from '../engine/scratch.ts';
import { commonDType, decidingDTypes, dtypeOfOperand, type Operand } from './operand.ts';
import type { UfuncRow } from './row.ts';

/** The nanoseconds that plain arithmetic takes for a float64 element. */
const PLAIN_COST = 0.2;

function outputOf({ result }: Pick<UfuncRow, 'result'>, dtype: DType): DType {
  if (result === 'bool') return 'bool';
  return result === 'real' ? dtypeInfo(dtype).real : dtype;
}

/** Makes a float16 loop of a float32 one, as NumPy does: widen, compute, round. */
export function viaFloat32(loop: Loop): Loop {
  const narrow = (dtype: DType): DType => (dtype === 'float32' ? 'float16' : dtype);
  const inputs = loop.inputs.map(narrow);
  const output = narrow(loop.output);
  const run: Loop['run'] = (count, out, slots) =>
    withScratch(() => {
      const widened = slots.map((slot, i) => {
        const wide = scratchSlot(count, dtypeInfo(loop.inputs[i]).itemsize);
        castBlock(inputs[i], loop.inputs[i], count, wide, slot);
        return wide;
      });
      const result = scratchSlot(count, dtypeInfo(loop.output).itemsize);
      return loop.run(count, result, widened) | castBlock(loop.output, output, count, out, result);
    });
  return { inputs, output, cost: loop.cost, run };
}

/** The loop of a row for `arity` operands of one dtype. */
export function loopOf(
  row: Pick<UfuncRow, 'kernel' | 'result' | 'cost'>,
  dtype: DType,
  arity: number,
): Loop {
  if (dtype === 'float16') return viaFloat32(loopOf(row, 'float32', arity));
  const { code, itemsize } = dtypeInfo(dtype);
  return {
    inputs: new Array<DType>(arity).fill(dtype),
    output: outputOf(row, dtype),
    cost: ((row.cost ?? PLAIN_COST) * itemsize) / 8,
    blocks: Math.ceil(8 / itemsize),
    run: (count, out, slots) =>
      row.kernel(dtype)(code, isWatched('under'), count, out, slots[0], slots[arity - 1]),
  };
}

function chooseDType(row: UfuncRow, operands: readonly Operand[], wanted?: DType): DType {
  const deciding = decidingDTypes(operands);
  const loops = DTYPES.filter((dtype) => row.kinds.includes(dtypeInfo(dtype).kind));
  if (wanted === undefined || (wanted === 'bool' && row.result === 'bool')) {
    const dtype = row.choose?.(commonDType(operands)) ?? firstSafeTarget(deciding, loops);
    if (dtype !== undefined) return dtype;
    throw new TypeError(`${row.name} is not defined for ${deciding.join(' and ')}`);
  }
  const { name } = dtypeInfo(wanted);
  const giving = loops.filter((dtype) => outputOf(row, dtype) === name);
  if (giving.length === 0) throw new TypeError(`${row.name} cannot give dtype ${name}`);
  const dtype = firstSafeTarget(deciding, giving) ?? giving[0];
  row.choose?.(dtype);
  return dtype;
}

/** Picks the loop for these operands, as NumPy does; `wanted` is the `dtype` option. */
export function resolveLoop(row: UfuncRow, operands: readonly Operand[], wanted?: DType): Loop {
  const dtype = chooseDType(row, operands, wanted);
  return row.special?.(dtype, operands.map(dtypeOfOperand)) ?? loopOf(row, dtype, operands.length);
}
