/** An entry would take a table past its `maxBytes`. */
export class MemoryError extends Error {
  override name = 'MemoryError';
}

/** A name is registered where it must not be, or is not where it must. */
export class RegistrationError extends Error {
  override name = 'RegistrationError';
}
