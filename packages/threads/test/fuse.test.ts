import { errstate, setWarningHandler } from '@ndkit/errstate';
import * as nd from '@ndkit/ndarray-core';
import { polyval } from '@ndkit/polynomial';
import { defaultRng } from '@ndkit/random-pcg';
import { expect, test } from 'vitest';
import { expectSameOnThreads, outcomeOf } from './pool.ts';

const x = defaultRng(5).uniform(0.5, 2, { size: [601, 1003] });
const y = x.copy();
[0, -1, NaN, 1e300, 1e-320].forEach((value, i) => {
  y.data[120_011 * i + 5] = value;
});

const waves = () => nd.add(nd.multiply(nd.sin(x), 2), nd.log(nd.multiply(y, y)));

test.each(
  Object.entries({
    arithmetic: () => nd.subtract(nd.add(nd.multiply(x, y), nd.multiply(y, y)), x),
    'casts and broadcasting': () => nd.add(nd.exp(y.T.astype('float32')), nd.arange(601)),
    'a sum': () => nd.nansum(waves()),
    'a deviation along the first axis': () => nd.std(waves(), { axis: 0 }),
    'a mean with a mask': () => nd.mean(waves(), { axis: 1, where: nd.greater(nd.cos(x), 0) }),
    'any, which stops early': () => nd.any(nd.greater(waves(), 0)),
    polyval: () => polyval([1, 2, 3], waves()),
    'a write in place': () => {
      const out = y.copy();
      return nd.divide(waves(), out, { out });
    },
  }),
)('fused on threads, %s has the bits and reports of the unfused calls', async (_, body) => {
  const outcome = await expectSameOnThreads(nd.fuse(body), [2]);
  expect(outcome).toEqual(outcomeOf(body));
  expect(outcome.reports).not.toEqual([]);
});

test('an error that a worker meets is reported under the name of its own function', async () => {
  const body = nd.fuse(() => nd.sqrt(nd.divide(nd.sin(x), y)));
  const messages = () => {
    const seen = [];
    const previous = setWarningHandler((warning) => seen.push(warning.message));
    errstate({ all: 'warn', under: 'ignore' }, body);
    setWarningHandler(previous);
    return seen.join('; ');
  };
  expect((await expectSameOnThreads(messages, [2])).result).toBe(
    'divide by zero encountered in divide; overflow encountered in divide; invalid value encountered in sqrt',
  );
});
