import { ValueError } from '@ndkit/errstate';

export { ValueError };

/** An index is out of range, or is not an index. */
export class IndexError extends Error {
  override name = 'IndexError';
}

/** An axis is out of range. As in NumPy, it is a kind of {@link ValueError}. */
export class AxisError extends ValueError {
  override name = 'AxisError';
}

/** A scalar does not fit the integer dtype that has to hold it. */
export class OverflowError extends RangeError {
  override name = 'OverflowError';
}

/** A cast to a real dtype dropped imaginary parts. */
export class ComplexWarning extends Error {
  override name = 'ComplexWarning';
}
