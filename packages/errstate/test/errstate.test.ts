import { setImmediate as tick } from 'node:timers/promises';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as api from '../src/index.ts';

const { errstate, geterr, geterrcall, handle, handleFlags, seterr, seterrcall } = api;
const DEFAULTS = { divide: 'warn', over: 'warn', under: 'ignore', invalid: 'warn' };

afterEach(() => {
  seterr(DEFAULTS);
  seterrcall(null);
  api.setWarningHandler(null);
  vi.restoreAllMocks();
});

describe('settings', () => {
  test("start as NumPy's", () => {
    expect([geterr(), geterrcall(), api.getbufsize()]).toEqual([DEFAULTS, null, 8192]);
    expect(api.FLAGS).toEqual({ divide: 1, over: 2, under: 4, invalid: 8 });
  });

  test('seterr returns the old modes, and a named category beats all', () => {
    expect(seterr({ over: 'raise', all: 'ignore' })).toEqual(DEFAULTS);
    expect(geterr()).toEqual({
      divide: 'ignore',
      over: 'raise',
      under: 'ignore',
      invalid: 'ignore',
    });
  });

  test('a refused change changes nothing', () => {
    expect(() => seterr({ divide: 'raise', over: 'loud' })).toThrow(api.ValueError);
    expect(() => seterr({ overflow: 'raise' })).toThrow("unknown option 'overflow'");
    expect(() => seterrcall(5)).toThrow(TypeError);
    for (const size of [0, 100, 2e7, NaN])
      expect(() => api.setbufsize(size)).toThrow('multiple of 16');
    expect([geterr(), api.getbufsize()]).toEqual([DEFAULTS, 8192]);
  });
});

describe('modes', () => {
  test('raise throws for the first category in order', () => {
    const body = () => errstate({ all: 'raise' }, () => handleFlags(8 | 2, 'power'));
    expect(body).toThrow(new api.FloatingPointError('overflow encountered in power'));
  });

  test('call gets each description with the flags of the whole operation', () => {
    const call = vi.fn();
    errstate({ all: 'call', call }, () => handleFlags(1 | 8, 'divide'));
    expect(call.mock.calls).toEqual([
      ['divide by zero', 9],
      ['invalid value', 9],
    ]);
  });

  test('log writes, print prints, and ignore is silent', () => {
    const [write, log] = [vi.fn(), vi.spyOn(console, 'log').mockReturnValue()];
    errstate({ divide: 'log', over: 'print', invalid: 'ignore', call: { write } }, () =>
      handleFlags(11, 'f'),
    );
    expect(write.mock.calls).toEqual([['Warning: divide by zero encountered in f\n']]);
    expect(log.mock.calls).toEqual([['Warning: overflow encountered in f']]);
  });

  test.each(['call', 'log'])('%s without a receiver says so', (mode) => {
    expect(() => errstate({ over: mode }, () => handle('over'))).toThrow('seterrcall was given no');
  });

  test('warn prints each message once, unless the handler is replaced', () => {
    const printed = vi.spyOn(console, 'warn').mockReturnValue();
    for (const message of ['first', 'second', 'first']) handle('over', message);
    expect(printed.mock.calls).toEqual([['RuntimeWarning: first'], ['RuntimeWarning: second']]);
    const handler = vi.fn();
    api.setWarningHandler(handler);
    handle('over', 'first');
    expect(handler.mock.calls).toEqual([[new api.RuntimeWarning('first')]]);
  });
});

describe('errstate', () => {
  test('nests, and restores everything after a throw', () => {
    const body = () =>
      errstate({ divide: 'raise' }, () => {
        seterr({ under: 'warn' });
        api.setbufsize(16);
        errstate({ over: 'ignore' }, () => handle('divide'));
      });
    expect(body).toThrow(api.FloatingPointError);
    expect([geterr(), api.getbufsize()]).toEqual([DEFAULTS, 8192]);
  });

  test('lasts to the end of a using block, across await', async () => {
    {
      using _ = errstate({ invalid: 'raise' });
      await tick();
      expect(geterr().invalid).toBe('raise');
    }
    expect(geterr()).toEqual(DEFAULTS);
  });

  test('two interleaved tasks each keep their own modes', async () => {
    const seen = [];
    const task = (divide) =>
      errstate({ divide }, async () => {
        for (let turn = 0; turn < 2; turn++) {
          await tick();
          seen.push(geterr().divide);
        }
      });
    const tasks = Promise.all([task('raise'), task('ignore')]);
    expect(geterr().divide).toBe('warn');
    await tasks;
    expect(seen).toEqual(['raise', 'ignore', 'raise', 'ignore']);
  });

  test('without AsyncLocalStorage it works synchronously and refuses async callbacks', async () => {
    vi.resetModules();
    const bare = await import('../src/index.ts');
    vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
    expect(bare.errstate({ over: 'raise' }, () => bare.geterr().over)).toBe('raise');
    expect(() => bare.errstate({}, async () => 1)).toThrow('no AsyncLocalStorage');
    expect(() => bare.errstate({}, () => tick())).toThrow('no AsyncLocalStorage');
    expect(bare.geterr()).toEqual(DEFAULTS);
  });
});
