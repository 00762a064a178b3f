import { arrays, expectLikeNumpy, forAll, shapes, shapesBroadcastingTo } from '@ndkit/testkit';
import fc from 'fast-check';
import { test } from 'vitest';
import * as nd from '../src/index.ts';

const pairs = shapes().chain((shape) => {
  const operand = arrays({ shape: shapesBroadcastingTo(shape), values: 'small' });
  return fc.tuple(
    operand,
    fc.oneof(operand, fc.constantFrom(2, -1.5, 300, true, { re: 1, im: 2 })),
  );
});

test.each(['add', 'subtract', 'multiply', 'divide'])('%s broadcasts and promotes', (name) =>
  forAll(pairs, ([a, b]) =>
    expectLikeNumpy(() => nd[name](a, b), `np.${name}(a, b)`, { a, b }, { ulps: 1, flags: true }),
  ),
);
