import { errstate, setbufsize } from '@ndkit/errstate';
import {
  arrays,
  dtypes,
  dtypesOfKind,
  EDGE_LENGTHS,
  type Expectations,
  expectLikeNumpy,
  forAll,
  sampleArray,
  shapes,
  shapesBroadcastingTo,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, test } from 'vitest';
import * as nd from '../src/index.ts';

const SUMS = ['sum', 'nansum'];
const PRODUCTS = ['prod', 'nanprod'];
const EXTREMES = ['min', 'max', 'nanmin', 'nanmax'];
const POSITIONS = ['argmin', 'argmax', 'nanargmin', 'nanargmax'];
const MEANS = ['mean', 'nanmean'];
const SPREADS = ['variance', 'std', 'nanvar', 'nanstd'];
const RUNNING = ['cumsum', 'cumprod', 'nancumsum', 'nancumprod'];
const TRUTHS = ['any', 'all'];
const ALL = [
  SUMS,
  PRODUCTS,
  EXTREMES,
  POSITIONS,
  MEANS,
  SPREADS,
  RUNNING,
  TRUTHS,
  'ptp',
  'countNonzero',
].flat();

const NUMPY_NAMES = { variance: 'var', countNonzero: 'count_nonzero' };

// Between its own steps NumPy rounds to float16, where ndkit keeps float32. This does as ndkit does.
const CALL = `
options = {key: tuple(x) if isinstance(x, list) else x for key, x in options.items()}
half = widen and a.dtype == np.float16
result = getattr(np, name)(a.astype(np.float32) if half else a, **options)
result.astype(np.float16) if half else result`;

function toleranceOf(name, dtype): Expectations {
  const rtol = { float16: 2e-3, float32: 2e-5, complex64: 2e-5 }[dtype] ?? 1e-12;
  if ([...MEANS, ...SPREADS].includes(name)) return { rtol, atol: rtol };
  if (name.includes('prod')) return { rtol };
  // Which of two equal zeros is the extreme depends on the processor in NumPy.
  return [...EXTREMES, 'ptp'].includes(name) ? { atol: 0 } : {};
}

/** Compares one call with NumPy's, in blocks of `bufsize` elements. */
function check(name, a, given = {}, bufsize = 8192, expectations: Expectations = {}) {
  const options = Object.fromEntries(Object.entries(given).filter(([, x]) => x !== undefined));
  const call = () => {
    try {
      return nd[name](a, options);
    } catch (error) {
      if (!error.message.includes('keepdims: true')) throw error;
      return nd[name](a, { ...options, keepdims: true }).itemBigInt();
    }
  };
  const inBlocks = () =>
    errstate({}, () => {
      setbufsize(bufsize);
      return call();
    });
  const widen = /sum|prod|mean|var|std/.test(name) && !options.dtype && !options.out;
  const variables = { name: NUMPY_NAMES[name] ?? name, a, options, widen };
  const tolerance = toleranceOf(name, a.dtype);
  return expectLikeNumpy(inBlocks, CALL, variables, {
    warnings: true,
    ...tolerance,
    ...expectations,
  });
}

const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const bufsizes = fc.constantFrom(16, 32, 8192);

function axes(name, ndim) {
  if (ndim === 0) return fc.constant(undefined);
  const one = fc.integer({ min: -ndim, max: ndim - 1 });
  const several = fc.shuffledSubarray([...Array(ndim).keys()]);
  return optional([...POSITIONS, ...RUNNING].includes(name) ? one : fc.oneof(one, several));
}

/** An array, options for it, and a block size. `more` gives further options for a shape. */
function calls(name, constraints, more = (_shape) => ({})) {
  return (constraints.shape ?? shapes()).chain((shape) => {
    const keepdims = RUNNING.includes(name) ? {} : { keepdims: optional(fc.boolean()) };
    const options = fc.record({ axis: axes(name, shape.length), ...keepdims, ...more(shape) });
    return fc.tuple(arrays({ values: 'small', ...constraints, shape }), options, bufsizes);
  });
}

/** A copy in which each `value` is replaced by NaN. */
const withNaN = (a, value) => nd.where(nd.equal(nd.abs(a), value), NaN, a);

/** Products of many complex numbers overflow at a step that depends on fused multiplication. */
const shapesFor = (name) => (name.includes('prod') ? shapes({ maxDims: 3, maxSide: 3 }) : shapes());

describe.each(ALL)('%s', (name) => {
  test('matches NumPy for every dtype, layout, axis and block size', () =>
    forAll(
      calls(name, { shape: shapesFor(name) }),
      (call) => check(name, ...call, { flags: true }),
      70,
    ));

  test('treats NaN as NumPy does', () =>
    forAll(
      calls(name, { dtype: dtypes('fc'), shape: shapes({ minDims: 1, maxDims: 3, maxSide: 3 }) }),
      ([a, ...rest]) => check(name, withNaN(withNaN(withNaN(a, 1), 5), 7), ...rest),
      30,
    ));

  test('crosses tiles along the first, a middle and the last axis', async () => {
    const kinds = name.includes('prod') ? 'biu' : 'biufc';
    const sides = fc.constantFrom([70, 131], [700, 3], [3, 700], [9, 40, 5], [2, 9, 270], [40, 17]);
    const dtype = dtypes(kinds).filter((d) => d !== 'float16' || !/var|std|mean/.test(name));
    const cases = fc.tuple(calls(name, { dtype, shape: sides }), fc.constantFrom(64, 512, 8192));
    await forAll(cases, ([[a, options], bufsize]) => check(name, a, options, bufsize), 12);
  });
});

test.each([...SUMS, ...PRODUCTS, ...EXTREMES, ...POSITIONS, ...RUNNING, 'ptp'])(
  '%s is exact on integers over their whole range',
  (name) =>
    forAll(
      calls(name, {
        dtype: dtypes('iu'),
        values: 'special',
        shape: shapes({ maxDims: 2, maxSide: 80 }),
      }),
      (call) => check(name, ...call),
      30,
    ),
);

test.each([...EXTREMES, 'argmin', 'argmax', ...TRUTHS, 'countNonzero'])(
  '%s orders special floats',
  (name) =>
    forAll(
      calls(name, {
        dtype: dtypes('fc'),
        values: 'special',
        shape: shapes({ maxDims: 2, maxSide: 40 }),
      }),
      (call) => check(name, ...call),
      60,
    ),
);

test.each([...RUNNING, ...PRODUCTS])(
  '%s gives the digits and flags of NumPy on special floats',
  (name) => {
    const dtype = fc.constantFrom('float32', 'float64');
    const cases = calls(name, {
      dtype,
      values: 'special',
      shape: shapes({ minDims: 1, maxDims: 2, maxSide: 24 }),
    });
    return forAll(cases, ([a, { axis = 0 }, bufsize]) =>
      check(name, a, { axis: Array.isArray(axis) ? 0 : axis }, bufsize, {
        flags: true,
        rtol: undefined,
      }),
    );
  },
);

test.each(['sum', 'min', 'argmax', 'all', 'countNonzero', 'cumsum'])(
  '%s handles lengths around a vector and a block',
  async (name) => {
    for (const dtype of ['bool', 'int16', 'float32', 'float64', 'complex64']) {
      for (const length of [...EDGE_LENGTHS, 129, 143, 256, 257]) {
        await check(
          name,
          sampleArray({ dtype, shape: [length], values: 'small', layout: 'offset' }),
        );
      }
    }
  },
);

describe('options', () => {
  const masks = (shape) => arrays({ dtype: 'bool', shape: shapesBroadcastingTo(shape) });
  const small = shapes({ minDims: 1, maxDims: 3, maxSide: 3 });

  test.each([...SUMS, ...PRODUCTS, ...EXTREMES])('%s takes where and initial', (name) => {
    const initial = optional(fc.constantFrom(0, 3, -2, 2.5, 300, true));
    const cases = calls(name, { shape: small }, (shape) => ({
      where: optional(masks(shape)),
      initial,
    }));
    return forAll(cases, (call) => check(name, ...call));
  });

  test.each([...MEANS, ...TRUTHS])('%s takes where', (name) =>
    forAll(
      calls(name, { shape: small }, (shape) => ({ where: masks(shape) })),
      (call) => check(name, ...call, { flags: true }),
    ),
  );

  test.each(SPREADS)('%s takes where, ddof and correction', (name) => {
    const more = (shape) => ({
      where: optional(masks(shape)),
      ddof: optional(fc.constantFrom(0, 1, 1.5, 4)),
      correction: fc.constantFrom(undefined, undefined, undefined, 1),
    });
    return forAll(calls(name, { shape: small }, more), (call) => check(name, ...call));
  });

  test.each(SPREADS)('%s takes a mean', (name) =>
    forAll(
      calls(name, { shape: shapes({ minDims: 1, minSide: 1 }) }),
      ([a, options, bufsize]) => {
        const mean = nd.mean(a, { axis: options.axis, keepdims: true });
        return check(name, a, { ...options, mean }, bufsize);
      },
      40,
    ),
  );

  test.each([...SUMS, ...PRODUCTS, ...MEANS, 'variance', 'nanvar', ...RUNNING])(
    '%s computes in dtype',
    (name) => {
      const wanted = fc.constantFrom('bool', 'int8', 'int64', 'float32', 'float64', 'complex128');
      const left = name.includes('var') ? /bool|int8|complex/ : /bool|int8/;
      const dtype = /mean|var/.test(name) ? wanted.filter((d) => !left.test(d)) : wanted;
      const inputs = dtypes(name.includes('var') ? 'bif' : 'bifc').filter((d) => d !== 'float16');
      const cases = calls(
        name,
        { dtype: inputs, shape: shapes({ maxDims: 2, minSide: 1, maxSide: 4 }) },
        () => ({ dtype }),
      );
      const tolerance = /mean|var|prod/.test(name) ? { rtol: 1e-5, atol: 1e-5 } : {};
      return forAll(cases, (call) => check(name, ...call, tolerance), 60);
    },
  );

  test.each(ALL.filter((name) => name !== 'countNonzero'))(
    '%s fills an out of any layout',
    (name) => {
      const dtype = POSITIONS.includes(name)
        ? fc.constantFrom('int32', 'int64', 'float64')
        : fc.constantFrom('float32', 'float64');
      const inputs = {
        dtype: fc.constantFrom('int16', 'float32', 'float64'),
        shape: shapes({ minDims: 1, minSide: 1, maxDims: 3, maxSide: 3 }),
      };
      const cases = calls(name, inputs).chain(([a, options, bufsize]) => {
        const { shape } = nd.asarray(nd[name](nd.zeros(a.shape), options));
        return arrays({ dtype, shape, writeable: true }).map((out) => [
          a,
          { ...options, out },
          bufsize,
        ]);
      });
      return forAll(cases, (call) => check(name, ...call, { rtol: 1e-5, atol: 1e-5 }), 25);
    },
  );
});

describe('diff', () => {
  const end = (shape, axis) =>
    optional(
      fc.oneof(
        fc.constantFrom(0, 2.5, true),
        fc.nat(3).chain((length) => arrays({ shape: shape.with(axis, length), values: 'small' })),
      ),
    );
  const cases = (sides, values) =>
    sides.chain((shape) =>
      fc.integer({ min: -shape.length, max: shape.length - 1 }).chain((axis) =>
        fc.tuple(
          arrays({ shape, values }),
          fc.record({
            axis: fc.constant(axis),
            n: optional(fc.nat(4)),
            prepend: end(shape, axis),
            append: end(shape, axis),
          }),
          bufsizes,
        ),
      ),
    );

  test('matches NumPy for every dtype, layout, order and pair of ends', () =>
    forAll(
      cases(shapes({ minDims: 1 }), 'special'),
      // NumPy also flags the lower orders behind an empty result.
      ([a, options, bufsize]) =>
        check('diff', a, options, bufsize, { flags: a.shape.at(options.axis) > 4 }),
      300,
    ));

  test('works through windows of a large array', () =>
    forAll(cases(fc.constantFrom([900], [40, 31], [3, 300], [300, 3]), 'finite'), (call) =>
      check('diff', ...call),
    ));

  test.each(dtypesOfKind('biufc'))('keeps the dtype %s', (dtype) =>
    check('diff', sampleArray({ dtype, shape: [4, 9] }), { n: 2 }),
  );

  test.each([
    [nd.array(1), {}],
    [nd.ones(3), { n: -1 }],
    [nd.ones(3), { n: 1.5 }],
    [nd.ones(3), { axis: 1 }],
    [nd.ones([2, 3]), { prepend: nd.ones([3, 1]) }],
    [nd.ones([2, 3]), { append: nd.ones(2) }],
  ])('refuses what NumPy refuses (%#)', (a, options) => check('diff', a, options));
});
