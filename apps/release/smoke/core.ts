import { errstate } from '@ndkit/errstate';
import * as nd from '@ndkit/ndarray-core';
import type { Cases } from './digest.ts';
import { awkward, noise } from './inputs.ts';

// biome-ignore format: tables of names
const DTYPES = [
  'bool', 'int8', 'uint8', 'int16', 'uint16', 'int32', 'uint32', 'int64', 'uint64',
  'float16', 'float32', 'float64', 'complex64', 'complex128',
] as const;

// biome-ignore format: tables of names
const UNARY = [
  'abs', 'arccos', 'arccosh', 'arcsin', 'arcsinh', 'arctan', 'arctanh', 'cbrt', 'ceil', 'cos', 'cosh',
  'exp', 'exp2', 'expm1', 'log', 'log10', 'log1p', 'log2', 'rint', 'sign', 'sin', 'sinh', 'sqrt', 'tan',
  'tanh', 'sum', 'prod', 'mean', 'std', 'max', 'argmin', 'cumsum', 'nansum', 'nanvar', 'nanmin',
] as const;

// biome-ignore format: tables of names
const BINARY = [
  'add', 'arctan2', 'divide', 'floorDivide', 'greater', 'hypot', 'logaddexp', 'maximum', 'multiply',
  'nextafter', 'power', 'remainder',
] as const;

const [x, y] = [awkward(1, 1000), awkward(2, 1000)];
const complex = nd.add(noise(3, 500), nd.multiply(noise(4, 500), { re: 0, im: 1 }));

export const coreCases: Cases = {
  complex: () => [
    nd.abs(complex),
    nd.sqrt(complex),
    nd.exp(complex),
    nd.log(complex),
    nd.prod(complex),
  ],
  'several blocks': () => {
    const a = noise(5, 150, 200);
    return [nd.sum(a), nd.variance(a, { axis: 0 }), nd.cumsum(a.T), nd.add(a.T, 1)];
  },
  creation: () => [nd.linspace(-1, 7, 333), nd.arange(0.1, 9, 0.07), nd.around(x, { decimals: 3 })],
  limits: () => (['float16', 'float32', 'float64'] as const).map((dtype) => nd.finfo(dtype)),
  'integers past 2^53': () =>
    nd.multiply(nd.array([2n ** 62n + 1n, -7n]), 3).tolist({ bigint: true }),
  scope: () => nd.scope(() => nd.sqrt(nd.add(nd.square(x), nd.square(y)))),
  using: () => {
    using doubled = nd.add(x, x);
    return nd.nanmax(doubled);
  },
  'error state': () => {
    try {
      return errstate({ divide: 'raise' }, () => nd.divide(x, 0));
    } catch (error) {
      return String(error);
    }
  },
};

for (const dtype of DTYPES) {
  coreCases[`${dtype} cast, moved and printed`] = () => {
    const a = x.astype(dtype);
    const printed = nd.array2string(a, { threshold: Infinity });
    return [a, nd.add(a, a), nd.flip(a).copy(), printed];
  };
}

for (const dtype of ['float16', 'float32', 'float64'] as const) {
  for (const name of [...UNARY, ...BINARY]) {
    const apply = nd[name] as (...operands: nd.NDArray[]) => unknown;
    const count = BINARY.some((binary) => binary === name) ? 2 : 1;
    coreCases[`${name} ${dtype}`] = () =>
      [
        [x, y],
        [noise(6, 500), noise(7, 500)],
      ].map((operands) => apply(...operands.slice(0, count).map((a) => a.astype(dtype))));
  }
}
