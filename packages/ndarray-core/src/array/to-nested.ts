import type { NDArray } from './ndarray.ts';

/** A value, or arrays of it nested to any depth. */
export type Nested<T> = T | Nested<T>[];

/** Builds nested JS arrays in the shape of `a` from what `read` makes of each position in storage. */
export function toNested<T>(a: NDArray, read: (position: number) => T): Nested<T> {
  const { shape, strides } = a;
  const build = (axis: number, start: number): Nested<T> => {
    if (axis === shape.length) return read(start);
    const items: Nested<T>[] = [];
    for (let i = 0; i < shape[axis]; i++) items.push(build(axis + 1, start + i * strides[axis]));
    return items;
  };
  return build(0, a.offset);
}
