/** The base of an `Op` that is about proportional to x near 0, and exact there only at 0. */
export class ThroughZero {
  underflows<T>(_result: T, x: T): bool {
    return x !== 0;
  }
}
