import { describe, isPlainObject } from '@ndkit/ndarray-core/kernel';

/** Keyword arguments, from {@link kwargs}. */
export class Kwargs {
  // Private, so that no plain object has this type.
  declare private readonly brand: never;

  /** @internal */
  constructor(readonly values: object) {}
}

/**
 * Marks the last argument of a call as its keyword arguments. One that is `undefined` is left out.
 *
 * @throws {TypeError} unless `values` is a plain object.
 * @example
 * np.callMethod('median', y, kwargs({ axis: 0 }));
 */
export function kwargs(values: object): Kwargs {
  if (!isPlainObject(values)) {
    throw new TypeError(`kwargs takes an object of names and values; got ${describe(values)}`);
  }
  return new Kwargs(values);
}
