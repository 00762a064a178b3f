import { errstate, setbufsize } from '@ndkit/errstate';
import {
  arrays,
  dtypes,
  EDGE_LENGTHS,
  expectLikeNumpy,
  forAll,
  LAYOUTS,
  outcomeOf,
  sampleArray,
  shapes,
  shapesBroadcastingTo,
} from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as nd from '../src/index.ts';
import { allocateArray, createView, mapBlocks } from '../src/kernel.ts';

const withBlocksOf = (size, body) =>
  errstate({}, () => {
    setbufsize(size);
    return body();
  });

const operandFor = (shape) => arrays({ shape: shapesBroadcastingTo(shape), values: 'small' });

describe('the engine', () => {
  test('broadcasts operands of any layout and dtype, whatever the block size', () =>
    forAll(
      shapes({ maxSide: 7 }).chain((shape) =>
        fc.tuple(operandFor(shape), operandFor(shape), fc.constantFrom(16, 48, 8192)),
      ),
      ([a, b, size]) =>
        expectLikeNumpy(() => withBlocksOf(size, () => nd.add(a, b)), 'a + b', { a, b }),
      600,
    ));

  test.each(EDGE_LENGTHS)('handles %i elements in every layout', async (length) => {
    for (const layout of LAYOUTS) {
      const a = sampleArray({ dtype: 'float32', shape: [length], layout });
      const b = sampleArray({ dtype: 'int16', shape: [length] });
      await expectLikeNumpy(
        () => [nd.subtract(a, b), nd.less(a, 1)],
        '[a - b, a < 1]',
        { a, b },
        { flags: true },
      );
    }
  });

  test('works in blocks of getbufsize() elements', () => {
    const counts = [];
    const loop = { inputs: [], output: 'bool', run: (count) => counts.push(count) * 0 };
    withBlocksOf(32, () => mapBlocks(loop, [], allocateArray('bool', [70])));
    expect(counts).toEqual([32, 32, 6]);
  });

  test('grows its memory for the largest blocks', () => {
    const a = nd.arange(2e6);
    expect(withBlocksOf(1e7, () => nd.add(a, 0.5)).item(-1)).toBe(1999999.5);
  });

  test('reports once a call, after the whole result is written', () => {
    const out = nd.zeros(20000);
    const reports = [];
    const call = (description) => reports.push([description, out.item(-1)]);
    errstate({ all: 'call', call }, () => nd.divide(nd.ones(20000), 0, { out }));
    expect(reports).toEqual([['divide by zero', Infinity]]);
  });

  test('what an earlier call left in scratch memory raises no error', () => {
    outcomeOf(() => nd.divide(nd.zeros(64), 0));
    expect(outcomeOf(() => nd.divide([1], [2])).flags).toBe(0);
  });

  test('allocates only the result', () => {
    const a = sampleArray({ dtype: 'int16', shape: [300, 200], layout: 'transposed' });
    const sizes = [];
    const previous = nd.setAllocator((bytes) => new ArrayBuffer(sizes[sizes.push(bytes) - 1]));
    nd.add(a, 0.5);
    nd.setAllocator(previous);
    expect(sizes).toEqual([8 * a.size]);
  });
});

describe('options', () => {
  const calls = shapes().chain((shape) =>
    fc.record({
      a: operandFor(shape),
      b: fc.oneof(operandFor(shape), fc.constantFrom(2, 0.5)),
      out: arrays({ shape, values: 'small' }),
      dtype: fc.oneof(fc.constant(undefined), dtypes()),
      where: fc.oneof(
        fc.constant(true),
        arrays({ dtype: 'bool', shape: shapesBroadcastingTo(shape) }),
      ),
      casting: fc.constantFrom('same_kind', 'same_kind', 'safe'),
    }),
  );

  test('out, dtype, where and casting do what they do in NumPy', () =>
    forAll(
      calls,
      ({ a, b, ...options }) =>
        // With two faults, which is named first is no part of the contract.
        options.out.flags.writeable &&
        expectLikeNumpy(
          () => nd.multiply(a, b, options),
          'np.multiply(a, b, **options)',
          { a, b, options },
          { ulps: 0 },
        ),
      800,
    ));

  test('out may overlap the operands in any way', () =>
    forAll(
      fc.array(fc.tuple(fc.nat(20), fc.constantFrom(1, 2, -1)), { minLength: 3, maxLength: 3 }),
      (views) => {
        const base = nd.arange(200);
        const [a, b, out] = views.map(([start, step]) =>
          createView(base, [50], [step], start + 50),
        );
        const code = `
          a, b, out = (base[start + 50 :: step][:50] for start, step in views)
          np.add(a, b, out=out)
          base`;
        const body = () => withBlocksOf(16, () => nd.add(a, b, { out }) && base);
        return expectLikeNumpy(body, code, { base, views });
      },
    ));

  test('overlap is seen between separate wrappers of one buffer', () => {
    const data = Float64Array.from({ length: 41 }, (_, i) => i);
    withBlocksOf(16, () =>
      nd.positive(data.subarray(0, 40), { out: nd.asarray(data.subarray(1)) }),
    );
    expect([...data]).toEqual([0, ...Array(40).keys()]);
  });

  test('where keeps unchosen elements from raising errors, and zeroes them in a new result', () => {
    const { value, flags } = outcomeOf(() => nd.divide([1, 1], [0, 2], { where: [false, true] }));
    expect([value.tolist(), flags]).toEqual([[0, 0.5], 0]);
  });

  test.each([
    [() => nd.add(1, 2, { outt: 1 }), TypeError, "add has no option 'outt'"],
    [() => nd.add(1, 2, nd.zeros(1)), TypeError, 'add takes its options as an object'],
    [() => nd.add([1, 2], [1, 2, 3]), nd.ValueError, 'with shapes (2,) (3,)'],
    [() => nd.add([1, 2], 1, { out: nd.zeros(1) }), nd.ValueError, 'out has shape (1,)'],
    [() => nd.add(1, 1, { out: nd.broadcastTo(0, 2) }), nd.ValueError, 'out is read-only'],
    [() => nd.add(1, 1, { out: [0] }), TypeError, 'out must be an NDArray'],
    [() => nd.add(0.5, 1, { out: nd.arange(1) }), TypeError, 'from float64 to int64'],
    [() => nd.add(new Uint8Array(1), 256), nd.OverflowError, '256 is out of bounds for uint8'],
    [() => nd.add('1', 1), TypeError, "got '1'"],
    [() => nd.add(1), TypeError, 'got undefined'],
    [() => nd.bitwiseAnd([1.5], 1), TypeError, 'bitwiseAnd is not defined for float64'],
  ])('%s is refused', (body, type, message) => {
    expect(body).toThrow(type);
    expect(body).toThrow(message);
  });

  test('JS arrays of whole numbers serve where only integers will do', () => {
    expect(nd.bitwiseAnd([12, 10], 6).tolist()).toEqual([4, 2]);
  });
});
