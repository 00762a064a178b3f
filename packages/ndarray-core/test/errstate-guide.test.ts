// The examples in NumPy's documentation of seterr and seterrcall, on real arrays.
import { errstate, geterr, geterrcall, seterr, seterrcall } from '@ndkit/errstate';
import { expect, test, vi } from 'vitest';
import { array, divide, multiply } from '../src/index.ts';

const contained = (body) => () => errstate({}, body);
const overZero = () => divide([1, 2, 3], 0).tolist();

test(
  'a handler gets the kind of error and its flag, once a call',
  contained(() => {
    const handler = vi.fn();
    expect(seterrcall(handler)).toBe(null);
    const saved = seterr({ all: 'call' });
    expect(overZero()).toEqual([Infinity, Infinity, Infinity]);
    expect(handler.mock.calls).toEqual([['divide by zero', 1]]);
    expect(geterrcall()).toBe(handler);
    expect(seterr(saved)).toEqual({ divide: 'call', over: 'call', under: 'call', invalid: 'call' });
    expect(geterr()).toEqual(saved);
  }),
);

test(
  'a log gets the message',
  contained(() => {
    const write = vi.fn();
    seterrcall({ write });
    seterr({ all: 'log' });
    overZero();
    expect(write.mock.calls).toEqual([['Warning: divide by zero encountered in divide\n']]);
  }),
);

test(
  'integers wrap round in every mode, as 0-d arrays do in NumPy',
  contained(() => {
    const int16 = (value) => array(value, { dtype: 'int16' });
    seterr({ all: 'raise' });
    expect(multiply(int16(32000), int16(3)).item()).toBe(30464);
  }),
);
