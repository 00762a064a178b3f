import { type ArrayLike, ValueError } from '@ndkit/ndarray-core';
import { describe, describeShape, sameShape } from '@ndkit/ndarray-core/kernel';
import { EvenAxis } from './even-axis.ts';
import { asRealArray } from './keys.ts';

/** The axes of a grid of this shape, from one `[first, last]` pair each, or else by index. */
export function axesOf(shape: readonly number[], valueRanges: ArrayLike | undefined): EvenAxis[] {
  if (valueRanges === undefined) return shape.map((length) => new EvenAxis(length));
  const ranges = asRealArray('valueRanges', valueRanges).astype('float64');
  if (!sameShape(ranges.shape, [shape.length, 2])) {
    throw new ValueError(
      `valueRanges must have a pair for each axis of shape ${describeShape(shape)}; got shape ${describeShape(ranges.shape)}`,
    );
  }
  return shape.map((length, i) => {
    const [first, last] = [ranges.item(i, 0), ranges.item(i, 1)];
    const axis = new EvenAxis(length, first, last);
    if (Number.isFinite(last - first) && Number.isFinite(axis.scale)) return axis;
    throw new ValueError(
      `valueRanges[${i}] must span a finite distance with room for ${length} nodes; got ${describe([first, last])}`,
    );
  });
}
