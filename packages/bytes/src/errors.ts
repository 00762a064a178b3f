/** An argument has the right type and a wrong value. */
export class ValueError extends Error {
  override name = 'ValueError';
}

/** An index is out of range. */
export class IndexError extends Error {
  override name = 'IndexError';
}

/** Bytes are not UTF-8. As in Python, it is a kind of {@link ValueError}. */
export class DecodeError extends ValueError {
  override name = 'DecodeError';
  /** The index of the first byte that is malformed. */
  readonly position: number;

  constructor(message: string, position: number) {
    super(message);
    this.position = position;
  }
}
