import { describe, isComplexScalar, isPlainObject } from '@ndkit/ndarray-core/kernel';

/**
 * Takes the options off the end of `args`, where they may follow any number of the positional
 * parameters `names`.
 */
export function splitOptions(
  caller: string,
  args: unknown[],
  names: readonly string[],
): object | undefined {
  while (args.length > 0 && args[args.length - 1] === undefined) args.pop();
  const last = args[args.length - 1];
  const options = isPlainObject(last) && !isComplexScalar(last) ? args.pop() : undefined;
  if (args.length <= names.length) return options as object | undefined;
  const usage = `${caller}(${[...names, '{ size }'].join(', ')})`;
  throw new TypeError(
    `${caller} takes its options as an object, as in ${usage}; got ${describe(args[names.length])}`,
  );
}
