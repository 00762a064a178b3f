import { take } from '@ndkit/indexing';
import { concatenate, full, type NDArray, type Scalar } from '@ndkit/ndarray-core';
import {
  allocateArray,
  blockSize,
  borrowData,
  heap,
  scratchSlot,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { lookUpKernels } from './generated/look-up.ts';

function lookUpMarks(codes: Int32Array, answers: Uint8Array, na: boolean): NDArray<'bool'> {
  const result = allocateArray('bool', [codes.length]);
  const marks = borrowData(result);
  withScratch(() => {
    const block = blockSize(codes.length);
    const table = scratchSlot(answers.length + 1, 1);
    const codeSlot = scratchSlot(block, 4);
    const markSlot = scratchSlot(block, 1);
    const { lookUpBytes } = lookUpKernels();
    const [bytes, integers] = [heap('uint8'), heap('int32')];
    bytes[table] = Number(na);
    bytes.set(answers, table + 1);
    for (let at = 0; at < codes.length; at += block) {
      const count = Math.min(block, codes.length - at);
      integers.set(codes.subarray(at, at + count), codeSlot >> 2);
      lookUpBytes(count, markSlot, codeSlot, table + 1);
      marks.set(bytes.subarray(markSlot, markSlot + count), at);
    }
  });
  return result;
}

/** `answers[code]` for each of `codes`, which are known to be in range, and `na` for -1. */
export function lookUp(codes: Int32Array, answers: NDArray, na: Scalar): NDArray {
  if (answers.dtype === 'bool')
    return lookUpMarks(codes, borrowData(answers) as Uint8Array, Boolean(na));
  return take(concatenate([answers, full([1], na, { dtype: answers.dtype })]), codes);
}
