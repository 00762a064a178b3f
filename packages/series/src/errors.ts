/**
 * A label or a column name is not there.
 *
 * @example
 * Series.from([1], { index: ['a'] }).at('b'); // throws a KeyError
 */
export class KeyError extends Error {
  override name = 'KeyError';
}
