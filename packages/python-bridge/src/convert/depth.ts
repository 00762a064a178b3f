const MAX_DEPTH = 500;

/** Shared by all conversions, because a converter may start one inside another. */
let depth = 0;

/** Runs the conversion of a container's contents, unless containers are nested too deeply. */
export function descend<R>(convert: () => R): R {
  if (depth >= MAX_DEPTH) {
    throw new RangeError(`cannot convert a value that is nested more than ${MAX_DEPTH} deep`);
  }
  depth++;
  try {
    return convert();
  } finally {
    depth--;
  }
}
