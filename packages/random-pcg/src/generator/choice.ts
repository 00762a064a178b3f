import { take } from '@ndkit/indexing';
import { type ArrayLike, asarray, type NDArray, ValueError } from '@ndkit/ndarray-core';
import {
  allocateArray,
  asarrayPreferIntegers,
  checkArrayLike,
  checkOptions,
  describe,
  hasKind,
  normalizeAxis,
  sizeOf,
} from '@ndkit/ndarray-core/kernel';
import { fillIntegers } from '../distributions/integers.ts';
import type { Source } from '../distributions/kernels-for.ts';
import { resultShape } from '../distributions/result-shape.ts';
import { scalarDraw } from '../distributions/scalar-draw.ts';
import type { SizeOption } from '../distributions/signatures.ts';
import { checkDistinct, fillDistinct } from './distinct-indices.ts';
import { isList } from './is-list.ts';
import type { AxisOption } from './shuffle.ts';
import { asWeights, fillWeighted, fillWeightedDistinct } from './weighted-indices.ts';

/** The options of `Generator.choice`. */
export interface ChoiceOptions extends SizeOption, AxisOption {
  /** Whether an entry can be chosen more than once; by default it can. */
  replace?: boolean;
  /** The probability of each entry; by default all are equal. */
  p?: ArrayLike;
  /** `false` saves putting a sample without replacement in random order. */
  shuffle?: boolean;
}

function chooseIndices(
  source: Source,
  population: bigint,
  options: ChoiceOptions,
): NDArray<'int64'> {
  const { size, replace = true, p, shuffle = true } = options;
  const shape = resultShape([], size);
  const weights = p === undefined ? undefined : asWeights(p, Number(population));
  const count = sizeOf(shape);
  if (count === 0) return allocateArray('int64', shape);
  if (population <= 0n || population >= 2n ** 63n) {
    throw new ValueError(`choice needs from 1 to 2^63 - 1 items to choose from; got ${population}`);
  }
  if (!replace && count > population) {
    throw new ValueError(`choice cannot take ${count} of ${population} items without replacement`);
  }
  if (!replace && !weights) checkDistinct(count, population, shuffle);
  const out = allocateArray('int64', shape);
  if (weights) (replace ? fillWeighted : fillWeightedDistinct)(source, out, weights);
  else if (replace) fillIntegers(source, out, 0n, population - 1n);
  else fillDistinct(source, out, population, shuffle);
  return out;
}

function chooseFromList(source: Source, list: readonly unknown[], options: ChoiceOptions): unknown {
  normalizeAxis(options.axis ?? 0, 1);
  const pick = (index: unknown): unknown =>
    Array.isArray(index) ? index.map(pick) : list[index as number];
  return pick(chooseIndices(source, BigInt(list.length), options).tolist());
}

export function choice(source: Source, a: unknown, options?: ChoiceOptions): unknown {
  checkOptions('choice', options, ['size', 'replace', 'p', 'axis', 'shuffle']);
  if (isList(a)) return chooseFromList(source, a, options ?? {});
  const items: NDArray =
    typeof a === 'number' ? asarrayPreferIntegers(a) : asarray(checkArrayLike('a of choice', a));
  let chosen: NDArray;
  if (items.ndim > 0) {
    const axis = normalizeAxis(options?.axis ?? 0, items.ndim);
    chosen = take(items, chooseIndices(source, BigInt(items.shape[axis]), options ?? {}), { axis });
  } else if (hasKind(items.dtype, 'iu')) {
    chosen = chooseIndices(source, items.itemBigInt(), options ?? {});
  } else throw new ValueError(`a of choice must be an array or an integer; got ${describe(a)}`);
  return options?.size === undefined && chosen.ndim === 0 ? scalarDraw(chosen) : chosen;
}
