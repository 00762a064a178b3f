import { ValueError } from '@ndkit/errstate';

/** A matrix is singular, misshapen or otherwise unfit. As in NumPy, it is a kind of `ValueError`. */
export class LinAlgError extends ValueError {
  override name = 'LinAlgError';
}

/** The error of an iterative factorisation, which fails only on input that is not finite. */
export function notConverged(subject: string): LinAlgError {
  return new LinAlgError(`${subject} did not converge; does the matrix hold NaN or an infinity?`);
}
