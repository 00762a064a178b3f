import { expect, onTestFinished, test, vi } from 'vitest';
import * as core from '../src/index.ts';

test('the exports are the published ones', () => {
  const names = `
    AxisError ComplexWarning FloatingPointError IndexError NDArray OverflowError ValueError abs
    absolute acos acosh add all allclose angle any arange arccos arccosh arcsin arcsinh arctan
    arctan2 arctanh argmax argmin around array array2string arrayEqual arrayRepr arraySplit
    asarray asin asinh astype atan atan2 atanh atleast1d atleast2d atleast3d bitwiseAnd
    bitwiseInvert bitwiseLeftShift bitwiseNot bitwiseOr bitwiseRightShift bitwiseXor
    broadcastArrays broadcastShapes broadcastTo canCast cbrt ceil clip columnStack concatenate
    conj conjugate copy copysign copyto cos cosh countNonzero cumprod cumsum deg2rad degrees diff
    divide empty emptyLike equal exp exp2 expandDims expm1 eye finfo flip floatPower floor
    floorDivide fmax fmin fmod fromImageData fromJSON fromScijs fromZarrChunk
    frombuffer full fullLike fuse getPrintoptions greater
    greaterEqual hstack hypot iinfo imag invert isclose isfinite isinf isnan keep leftShift less
    lessEqual linspace log log10 log1p log2 logaddexp logaddexp2 logicalAnd logicalNot logicalOr
    logicalXor max maximum mean meshgrid min minimum mod moveaxis multiply nanargmax nanargmin
    nancumprod nancumsum nanmax nanmean nanmin nanprod nanstd nansum nanvar negative nextafter
    notEqual ones onesLike positive pow power prod promoteTypes ptp rad2deg radians ravel real
    reciprocal remainder repeat reshape resultType rightShift rint roll round scope setAllocator
    setPrintoptions sign signbit sin sinh split sqrt square squeeze stack std subtract sum
    swapaxes tan tanh tile toImageData toScijs toZarrChunk
    transpose trueDivide trunc unstack variance vstack where zeros
    zerosLike`;
  expect(Object.keys(core).sort()).toEqual(names.trim().split(/\s+/));
});

test('importing compiles no Wasm, and a call compiles only what it needs, once', async () => {
  vi.resetModules();
  const { Module } = WebAssembly;
  let compiled = 0;
  WebAssembly.Module = new Proxy(Module, {
    construct(target, [bytes]) {
      compiled++;
      return new target(bytes);
    },
  });
  onTestFinished(() => {
    WebAssembly.Module = Module;
    vi.resetModules();
  });
  const fresh = await import('../src/index.ts');
  expect(compiled).toBe(0);
  fresh.add([1, 2], [3, 4]);
  expect(compiled, 'a few doubles need no kernel').toBe(0);
  fresh.add([1n, 2n], [3n, 4n]);
  fresh.subtract([1n, 2n], 3);
  expect(compiled).toBe(1);
});
