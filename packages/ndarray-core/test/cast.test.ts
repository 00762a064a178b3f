import { errstate, FLAGS } from '@ndkit/errstate';
import {
  arrays,
  dtypesOfKind,
  EDGE_LENGTHS,
  expectLikeNumpy,
  forAll,
  numpy,
  sampleArray,
} from '@ndkit/testkit';
import { describe, expect, test } from 'vitest';
import { array, canCast, frombuffer, promoteTypes } from '../src/index.ts';

const ALL = dtypesOfKind('biufc');

describe('astype', () => {
  test.each(ALL)('casts %s to every dtype as NumPy does', async (from) => {
    for (const to of ALL) {
      // Which integer a float out of range becomes depends on the processor.
      const undetermined = /float|complex/.test(from) && /int/.test(to);
      let a = sampleArray({
        dtype: from,
        shape: [300],
        values: undetermined ? 'finite' : 'special',
      });
      if (undetermined && to.startsWith('u')) a = await numpy('abs(a).astype(a.dtype)', { a });
      const expectations = { flags: 15, warnings: true };
      await expectLikeNumpy(() => a.astype(to), 'a.astype(to)', { a, to }, expectations);
    }
  });

  test('keeps the elements of every layout', () =>
    forAll(arrays(), (a) =>
      expectLikeNumpy(() => a.astype('complex128'), 'a.astype(complex)', { a }),
    ));

  test.each(EDGE_LENGTHS)('casts %i elements', (length) => {
    const a = sampleArray({ dtype: 'int16', shape: [length], layout: 'reversed' });
    return expectLikeNumpy(() => a.astype('float16'), 'a.astype("f2")', { a });
  });

  test('a float that no integer can hold is invalid, and gives the lowest one', () => {
    const a = array([NaN, Infinity, -1e300, 2 ** 63, 2 ** 62, -1.9]);
    expect(() => errstate({ invalid: 'raise' }, () => a.astype('int64'))).toThrow(
      'invalid value encountered in cast',
    );
    const lowest = -(2n ** 63n);
    const cast = errstate({ invalid: 'ignore' }, () => a.astype('int64'));
    expect(cast.tolist({ bigint: true })).toEqual([lowest, lowest, lowest, lowest, 2n ** 62n, -1n]);
  });

  test.each([
    ['float32', 'int32', 31],
    ['float64', 'int32', 31],
    ['float64', 'int64', 63],
  ])('one %s at an edge of %s is cast, or found invalid, in any lane', (from, to, bits) => {
    const powers = [2 ** 31, 2 ** 32, 2 ** 51, 2 ** 52, 2 ** 63];
    const edges = powers.flatMap((x) => [-128, -1, -0.5, 0, 0.5, 1].map((gap) => x + gap));
    for (const [i, value] of [NaN, Infinity, ...edges, ...edges.map((x) => -x)].entries()) {
      const a = array(new Array(64).fill(0).with(i, value), { dtype: from });
      const whole = Math.trunc(a.item(i));
      const fits = whole >= -(2 ** bits) && whole < 2 ** bits;
      let invalid = false;
      const cast = errstate({ invalid: 'call', call: () => (invalid = true) }, () => a.astype(to));
      expect([cast.itemBigInt(i), invalid]).toEqual([BigInt(fits ? whole : -(2 ** bits)), !fits]);
    }
  });

  test('every float16 widens exactly, and every midpoint rounds to even', async () => {
    const halves = frombuffer(
      Uint16Array.from({ length: 65536 }, (_, i) => i),
      { dtype: 'float16' },
    );
    await expectLikeNumpy(() => halves.astype('float64'), 'a.astype(float)', { a: halves });
    const near = await numpy(
      `
      x = a[:0x7c00].astype(float)
      middle = (x + np.append(x[1:], 65536)) / 2
      np.concatenate([middle, np.nextafter(middle, 0), -np.nextafter(middle, 1e9)])`,
      { a: halves },
    );
    const flags = FLAGS.over | FLAGS.under;
    await expectLikeNumpy(() => near.astype('float16'), 'a.astype("f2")', { a: near }, { flags });
    await expectLikeNumpy(() => array(near.tolist(), { dtype: 'float16' }), 'a.astype("f2")', {
      a: near,
    });
  });
});

test('promoteTypes and canCast agree with NumPy on every pair', async () => {
  const rules = ['no', 'equiv', 'safe', 'same_kind', 'unsafe'];
  const ours = ALL.flatMap((a) =>
    ALL.map((b) => [promoteTypes(a, b), ...rules.map((casting) => canCast(a, b, { casting }))]),
  );
  const code =
    '[[np.promote_types(a, b).name, *(np.can_cast(a, b, r) for r in rules)] for a in ALL for b in ALL]';
  expect(ours).toEqual(await numpy(code, { ALL, rules }));
});
