import { describe, describeShape } from '../describe.ts';
import { ValueError } from '../errors.ts';
import { checkInteger } from '../options.ts';

/** The length of each axis. A single number is the shape of a 1-D array. */
export type ShapeLike = number | readonly number[];

/** Row-major or column-major. */
export type Order = 'C' | 'F';

export const MAX_DIMENSIONS = 64;
export const MAX_ELEMENTS = 2 ** 31 - 1;

export function checkRank(ndim: number): void {
  if (ndim > MAX_DIMENSIONS) {
    throw new ValueError(`an array may have ${MAX_DIMENSIONS} dimensions; got ${ndim}`);
  }
}

/** Counts the elements of a shape, and refuses one past the limits. */
export function sizeOf(shape: readonly number[]): number {
  checkRank(shape.length);
  let size = 1;
  let longest = 0;
  for (let axis = 0; axis < shape.length; axis++) {
    size = shape[axis] === 0 ? 0 : size * shape[axis];
    if (shape[axis] > longest) longest = shape[axis];
  }
  if (size > MAX_ELEMENTS || longest > MAX_ELEMENTS) {
    throw new ValueError(
      `an array may have 2^31 - 1 elements; shape ${describeShape(shape)} is too large`,
    );
  }
  return size;
}

/** Copies one integer or a list of them, each no less than `least`, into a new array. */
export function toIntegers(name: string, value: ShapeLike, least?: number): number[] {
  if (typeof value !== 'object') return [checkInteger(name, value, least)];
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) {
    throw new TypeError(`${name} must be an integer or an array of them; got ${describe(value)}`);
  }
  return Array.from(value, (item) => checkInteger(`each entry of ${name}`, item, least));
}

/** Checks a shape that a caller gave, and copies it. */
export function toShape(shape: ShapeLike, name = 'shape'): number[] {
  const lengths = toIntegers(name, shape, 0);
  sizeOf(lengths);
  return lengths;
}

export function sameShape(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let axis = 0; axis < a.length; axis++) if (a[axis] !== b[axis]) return false;
  return true;
}

/** The strides of a row-major array without gaps. */
export function contiguousStrides(shape: readonly number[]): number[] {
  const strides = new Array<number>(shape.length);
  for (let axis = shape.length - 1, stride = 1; axis >= 0; axis--) {
    strides[axis] = stride;
    stride *= shape[axis] || 1;
  }
  return strides;
}

/** Tells whether row-major order visits memory without gaps. */
export function isContiguous(shape: readonly number[], strides: readonly number[]): boolean {
  for (let axis = shape.length - 1, expected = 1; axis >= 0; axis--) {
    if (shape[axis] !== 1 && strides[axis] !== expected) return shape.includes(0);
    expected *= shape[axis];
  }
  return true;
}

/** The lowest and highest position that a non-empty layout reaches. */
export function extentOf(
  shape: readonly number[],
  strides: readonly number[],
  offset: number,
): { first: number; last: number } {
  let first = offset;
  let last = offset;
  for (let axis = 0; axis < shape.length; axis++) {
    const reach = (shape[axis] - 1) * strides[axis];
    if (reach < 0) first += reach;
    else last += reach;
  }
  return { first, last };
}

/** The fewest axes that visit the same positions in the same order: none for a single element. */
export function mergeAxes(
  shape: readonly number[],
  strides: readonly number[],
): { shape: number[]; strides: number[] } {
  const merged = { shape: [] as number[], strides: [] as number[] };
  for (let axis = 0; axis < shape.length; axis++) {
    if (shape[axis] === 1) continue;
    const continues = merged.strides.at(-1) === shape[axis] * strides[axis];
    const outer = continues ? (merged.shape.pop() as number) : 1;
    merged.strides[merged.shape.length] = strides[axis];
    merged.shape.push(outer * shape[axis]);
  }
  return merged;
}
