import { expect, test } from 'vitest';
import * as cluster from '../src/index.ts';

test('the exports are the published ones', () => {
  const names = `
    ConnectionError MultidimView RegistrationError RemoteArray RemoteFrame RemoteSeries
    TransferLimitError abs add all any
    arccos arccosh arcsin arcsinh arctan arctan2 arctanh argmax argmin bitwiseAnd bitwiseOr
    bitwiseXor cbrt ceil clip conj connect copysign cos cosh countNonzero cumprod cumsum deg2rad
    divide equal exp exp2 expm1 floatPower floor floorDivide fmax fmin fmod get greater greaterEqual
    histogram hypot invert isfinite isinf isnan leftShift less lessEqual log log10 log1p log2
    logaddexp logaddexp2 logicalAnd logicalNot logicalOr logicalXor max maximum mean merge min minimum
    multiply nanargmax nanargmin nanmax nanmean nanmin nanprod nanstd nansum nanvar negative
    nextafter notEqual polyfit polyval positive power prod ptp rad2deg reciprocal remainder
    rightShift rint round sign signbit sin sinh sqrt square std subtract sum take tan tanh trunc
    variance where`;
  expect(Object.keys(cluster).sort()).toEqual(names.trim().split(/\s+/));
});
