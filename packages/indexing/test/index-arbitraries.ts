import { setbufsize } from '@ndkit/errstate';
import { array, NDArray } from '@ndkit/ndarray-core';
import {
  arrays,
  dtypes,
  expectLikeNumpy,
  forAll,
  LAYOUTS,
  shapes,
  shapesBroadcastingTo,
  withLayout,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { Slice, slice } from '../src/index.ts';

/** Integer arrays in every dtype and layout, with values from `min` to `max`. */
export function integerArrays(shape, min, max, dtype = dtypes('iu')) {
  const size = shape.reduce((a, b) => a * b, 1);
  const values = fc.array(fc.integer({ min, max: Math.max(min, max) }), {
    minLength: size,
    maxLength: size,
  });
  return fc.tuple(values, dtype, fc.constantFrom(...LAYOUTS)).map(([list, dtype, layout]) => {
    const fitting = dtype.startsWith('u') ? list.map((i) => (i < 0 ? ~i : i)) : list;
    return withLayout(array(fitting, { dtype }).reshape(shape), layout);
  });
}

const bound = fc.option(fc.integer({ min: -7, max: 7 }), { freq: 2 });
const slices = fc
  .tuple(bound, bound, fc.constantFrom(null, null, 1, 2, 3, -1, -2))
  .map((parts) => slice(...parts));

function entries(shape, joint, axis, mayEllipsis) {
  if (axis >= shape.length)
    return fc.constantFrom([], [], [], [], [], [null], [true], mayEllipsis ? ['...'] : []);
  const length = shape[axis];
  const one = (weight, arbitrary, used = 1) => ({
    weight,
    arbitrary: arbitrary.map((entry) => [entry, used]),
  });
  const keys = (excess) =>
    shapesBroadcastingTo(joint).chain((s) =>
      integerArrays(s, -length - excess, length - 1 + excess),
    );
  const rest = shape.length - axis;
  return fc
    .oneof(
      one(8, fc.integer({ min: -length, max: Math.max(length - 1, 0) })),
      one(8, slices),
      one(8, fc.constant(slice())),
      one(16, keys(0)),
      one(1, keys(1)),
      one(4, arrays({ dtype: 'bool', shape: [length] })),
      one(3, arrays({ dtype: 'bool', shape: shape.slice(axis, axis + 2) }), 2),
      one(3, fc.constant(null), 0),
      one(1, fc.boolean(), 0),
      { weight: mayEllipsis ? 4 : 0, arbitrary: fc.nat(rest).map((used) => ['...', used]) },
    )
    .chain(([entry, used]) =>
      entries(shape, joint, axis + used, mayEllipsis && entry !== '...').map((later) => [
        entry,
        ...later,
      ]),
    );
}

/** An array with an index that mixes every kind of entry, and is now and then wrong. */
export function indexed(constraints = {}) {
  const source = arrays({ shape: shapes({ maxSide: 6 }), ...constraints });
  return fc
    .tuple(source, shapes({ maxDims: 2, maxSide: 4 }), fc.boolean())
    .chain(([a, joint, short]) =>
      entries(short && a.ndim > 1 ? a.shape.slice(0, -1) : a.shape, joint, 0, !short).map(
        (index) => ({ a, index }),
      ),
    );
}

/** Python that makes the tuple `ix` of the variable `index`. */
export const TUPLE = `ix = tuple(slice(i['start'], i['stop'], i['step']) if type(i) is dict else ... if type(i) is str else i for i in index)\n`;

export const isBasic = (entry) => !(entry instanceof NDArray) && typeof entry !== 'boolean';

/** Python's way to write a basic entry. */
export function textOf(entry) {
  if (entry instanceof Slice)
    return [entry.start, entry.stop, entry.step].map((x) => x ?? '').join(':');
  return `${entry ?? 'None'}`;
}

/** Runs `body` with blocks of `size` elements. */
export function inBlocksOf(size, body) {
  const previous = setbufsize(size);
  try {
    return body();
  } finally {
    setbufsize(previous);
  }
}

export const blockSizes = fc.constantFrom(16, 8192);

/** Compares `ours` with Python `code` on random variables, in small blocks and in usual ones. */
export function like(variables, ours, code, runs = 200) {
  const cases = variables instanceof fc.Arbitrary ? variables : fc.record(variables);
  return forAll(
    fc.tuple(cases, blockSizes),
    ([v, block]) => expectLikeNumpy(() => inBlocksOf(block, () => ours(v)), code, v),
    runs,
  );
}
