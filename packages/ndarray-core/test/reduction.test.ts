import { errstate, setbufsize } from '@ndkit/errstate';
import { arrays, dtypes, expectLikeNumpy, forAll, shapes } from '@ndkit/testkit';
import fc from 'fast-check';
import { test } from 'vitest';
import * as nd from '../src/index.ts';

const cases = shapes({minDims:1}).chain((shape) => fc.tuple(arrays({ shape, dtype: dtypes(), values: 'small' }), fc.option(fc.nat(shape.length-1), {nil: undefined}), fc.constantFrom(16, 8192)));
test.each(['sum','min','max','mean','any','all','argmax','std','cumsum','nansum','countNonzero','ptp'])('%s', (name) =>
  forAll(cases, ([a, axis, size]) => { setbufsize(size);
    return expectLikeNumpy(() => nd[name](a, {axis}), `np.${name.replace('countN','count_n')}(a, axis=axis)`, { a, axis: axis ?? null }, { ulps: 8, atol: 1e-9 })}),
);
