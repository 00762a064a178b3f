import type { ArrayLike } from '@ndkit/ndarray-core';
import { apartFrom, asAssignedValue, assign, stretch } from '@ndkit/ndarray-core/kernel';
import type { Selection } from '../plan/selection.ts';
import { writeSelection } from './write-selection.ts';

/** Broadcasts `value` to a selection and writes it, with the casts of an assignment. */
export function assignSelection(selection: Selection, value: ArrayLike): void {
  const { source, frame, keys } = selection;
  if (keys.length === 0) assign(frame, value);
  else {
    const values = apartFrom(source, asAssignedValue(value, frame.dtype, frame.ndim));
    writeSelection(selection, stretch(values, frame.shape));
  }
}
