import type * as local from '@ndkit/ndarray-core';
import { binary, unary } from './elementwise.ts';

/** {@link local.abs}, on the workers. */
export const abs = /* @__PURE__ */ unary<typeof local.abs>('abs');
/** {@link local.arccos}, on the workers. */
export const arccos = /* @__PURE__ */ unary<typeof local.arccos>('arccos');
/** {@link local.arccosh}, on the workers. */
export const arccosh = /* @__PURE__ */ unary<typeof local.arccosh>('arccosh');
/** {@link local.arcsin}, on the workers. */
export const arcsin = /* @__PURE__ */ unary<typeof local.arcsin>('arcsin');
/** {@link local.arcsinh}, on the workers. */
export const arcsinh = /* @__PURE__ */ unary<typeof local.arcsinh>('arcsinh');
/** {@link local.arctan}, on the workers. */
export const arctan = /* @__PURE__ */ unary<typeof local.arctan>('arctan');
/** {@link local.arctanh}, on the workers. */
export const arctanh = /* @__PURE__ */ unary<typeof local.arctanh>('arctanh');
/** {@link local.cbrt}, on the workers. */
export const cbrt = /* @__PURE__ */ unary<typeof local.cbrt>('cbrt');
/** {@link local.ceil}, on the workers. */
export const ceil = /* @__PURE__ */ unary<typeof local.ceil>('ceil');
/** {@link local.conj}, on the workers. */
export const conj = /* @__PURE__ */ unary<typeof local.conj>('conj');
/** {@link local.cos}, on the workers. */
export const cos = /* @__PURE__ */ unary<typeof local.cos>('cos');
/** {@link local.cosh}, on the workers. */
export const cosh = /* @__PURE__ */ unary<typeof local.cosh>('cosh');
/** {@link local.deg2rad}, on the workers. */
export const deg2rad = /* @__PURE__ */ unary<typeof local.deg2rad>('deg2rad');
/** {@link local.exp}, on the workers. */
export const exp = /* @__PURE__ */ unary<typeof local.exp>('exp');
/** {@link local.exp2}, on the workers. */
export const exp2 = /* @__PURE__ */ unary<typeof local.exp2>('exp2');
/** {@link local.expm1}, on the workers. */
export const expm1 = /* @__PURE__ */ unary<typeof local.expm1>('expm1');
/** {@link local.floor}, on the workers. */
export const floor = /* @__PURE__ */ unary<typeof local.floor>('floor');
/** {@link local.invert}, on the workers. */
export const invert = /* @__PURE__ */ unary<typeof local.invert>('invert');
/** {@link local.isfinite}, on the workers. */
export const isfinite = /* @__PURE__ */ unary<typeof local.isfinite>('isfinite');
/** {@link local.isinf}, on the workers. */
export const isinf = /* @__PURE__ */ unary<typeof local.isinf>('isinf');
/** {@link local.isnan}, on the workers. */
export const isnan = /* @__PURE__ */ unary<typeof local.isnan>('isnan');
/** {@link local.log}, on the workers. */
export const log = /* @__PURE__ */ unary<typeof local.log>('log');
/** {@link local.log10}, on the workers. */
export const log10 = /* @__PURE__ */ unary<typeof local.log10>('log10');
/** {@link local.log1p}, on the workers. */
export const log1p = /* @__PURE__ */ unary<typeof local.log1p>('log1p');
/** {@link local.log2}, on the workers. */
export const log2 = /* @__PURE__ */ unary<typeof local.log2>('log2');
/** {@link local.logicalNot}, on the workers. */
export const logicalNot = /* @__PURE__ */ unary<typeof local.logicalNot>('logicalNot');
/** {@link local.negative}, on the workers. */
export const negative = /* @__PURE__ */ unary<typeof local.negative>('negative');
/** {@link local.positive}, on the workers. */
export const positive = /* @__PURE__ */ unary<typeof local.positive>('positive');
/** {@link local.rad2deg}, on the workers. */
export const rad2deg = /* @__PURE__ */ unary<typeof local.rad2deg>('rad2deg');
/** {@link local.reciprocal}, on the workers. */
export const reciprocal = /* @__PURE__ */ unary<typeof local.reciprocal>('reciprocal');
/** {@link local.rint}, on the workers. */
export const rint = /* @__PURE__ */ unary<typeof local.rint>('rint');
/** {@link local.sign}, on the workers. */
export const sign = /* @__PURE__ */ unary<typeof local.sign>('sign');
/** {@link local.signbit}, on the workers. */
export const signbit = /* @__PURE__ */ unary<typeof local.signbit>('signbit');
/** {@link local.sin}, on the workers. */
export const sin = /* @__PURE__ */ unary<typeof local.sin>('sin');
/** {@link local.sinh}, on the workers. */
export const sinh = /* @__PURE__ */ unary<typeof local.sinh>('sinh');
/** {@link local.sqrt}, on the workers. */
export const sqrt = /* @__PURE__ */ unary<typeof local.sqrt>('sqrt');
/** {@link local.square}, on the workers. */
export const square = /* @__PURE__ */ unary<typeof local.square>('square');
/** {@link local.tan}, on the workers. */
export const tan = /* @__PURE__ */ unary<typeof local.tan>('tan');
/** {@link local.tanh}, on the workers. */
export const tanh = /* @__PURE__ */ unary<typeof local.tanh>('tanh');
/** {@link local.trunc}, on the workers. */
export const trunc = /* @__PURE__ */ unary<typeof local.trunc>('trunc');

/** {@link local.add}, on the workers. */
export const add = /* @__PURE__ */ binary<typeof local.add>('add');
/** {@link local.arctan2}, on the workers. */
export const arctan2 = /* @__PURE__ */ binary<typeof local.arctan2>('arctan2');
/** {@link local.bitwiseAnd}, on the workers. */
export const bitwiseAnd = /* @__PURE__ */ binary<typeof local.bitwiseAnd>('bitwiseAnd');
/** {@link local.bitwiseOr}, on the workers. */
export const bitwiseOr = /* @__PURE__ */ binary<typeof local.bitwiseOr>('bitwiseOr');
/** {@link local.bitwiseXor}, on the workers. */
export const bitwiseXor = /* @__PURE__ */ binary<typeof local.bitwiseXor>('bitwiseXor');
/** {@link local.copysign}, on the workers. */
export const copysign = /* @__PURE__ */ binary<typeof local.copysign>('copysign');
/** {@link local.divide}, on the workers. */
export const divide = /* @__PURE__ */ binary<typeof local.divide>('divide');
/** {@link local.equal}, on the workers. */
export const equal = /* @__PURE__ */ binary<typeof local.equal>('equal');
/** {@link local.floorDivide}, on the workers. */
export const floorDivide = /* @__PURE__ */ binary<typeof local.floorDivide>('floorDivide');
/** {@link local.fmax}, on the workers. */
export const fmax = /* @__PURE__ */ binary<typeof local.fmax>('fmax');
/** {@link local.fmin}, on the workers. */
export const fmin = /* @__PURE__ */ binary<typeof local.fmin>('fmin');
/** {@link local.fmod}, on the workers. */
export const fmod = /* @__PURE__ */ binary<typeof local.fmod>('fmod');
/** {@link local.greater}, on the workers. */
export const greater = /* @__PURE__ */ binary<typeof local.greater>('greater');
/** {@link local.greaterEqual}, on the workers. */
export const greaterEqual = /* @__PURE__ */ binary<typeof local.greaterEqual>('greaterEqual');
/** {@link local.hypot}, on the workers. */
export const hypot = /* @__PURE__ */ binary<typeof local.hypot>('hypot');
/** {@link local.leftShift}, on the workers. */
export const leftShift = /* @__PURE__ */ binary<typeof local.leftShift>('leftShift');
/** {@link local.less}, on the workers. */
export const less = /* @__PURE__ */ binary<typeof local.less>('less');
/** {@link local.lessEqual}, on the workers. */
export const lessEqual = /* @__PURE__ */ binary<typeof local.lessEqual>('lessEqual');
/** {@link local.logaddexp}, on the workers. */
export const logaddexp = /* @__PURE__ */ binary<typeof local.logaddexp>('logaddexp');
/** {@link local.logaddexp2}, on the workers. */
export const logaddexp2 = /* @__PURE__ */ binary<typeof local.logaddexp2>('logaddexp2');
/** {@link local.logicalAnd}, on the workers. */
export const logicalAnd = /* @__PURE__ */ binary<typeof local.logicalAnd>('logicalAnd');
/** {@link local.logicalOr}, on the workers. */
export const logicalOr = /* @__PURE__ */ binary<typeof local.logicalOr>('logicalOr');
/** {@link local.logicalXor}, on the workers. */
export const logicalXor = /* @__PURE__ */ binary<typeof local.logicalXor>('logicalXor');
/** {@link local.maximum}, on the workers. */
export const maximum = /* @__PURE__ */ binary<typeof local.maximum>('maximum');
/** {@link local.minimum}, on the workers. */
export const minimum = /* @__PURE__ */ binary<typeof local.minimum>('minimum');
/** {@link local.multiply}, on the workers. */
export const multiply = /* @__PURE__ */ binary<typeof local.multiply>('multiply');
/** {@link local.nextafter}, on the workers. */
export const nextafter = /* @__PURE__ */ binary<typeof local.nextafter>('nextafter');
/** {@link local.notEqual}, on the workers. */
export const notEqual = /* @__PURE__ */ binary<typeof local.notEqual>('notEqual');
/** {@link local.power}, on the workers. */
export const power = /* @__PURE__ */ binary<typeof local.power>('power');
/** {@link local.remainder}, on the workers. */
export const remainder = /* @__PURE__ */ binary<typeof local.remainder>('remainder');
/** {@link local.rightShift}, on the workers. */
export const rightShift = /* @__PURE__ */ binary<typeof local.rightShift>('rightShift');
/** {@link local.subtract}, on the workers. */
export const subtract = /* @__PURE__ */ binary<typeof local.subtract>('subtract');
