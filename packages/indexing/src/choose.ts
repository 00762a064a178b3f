import { handleFlags } from '@ndkit/errstate';
import {
  type ArrayLike,
  asarray,
  type DType,
  type DTypeOf,
  NDArray,
  type Promote,
  type ResultType,
  type Scalar,
  ValueError,
} from '@ndkit/ndarray-core';
import {
  type AsDType,
  allocateArray,
  asIntegerArray,
  assign,
  checkChoice,
  checkOptions,
  commonDType,
  commonShape,
  describe,
  dtypeInfo,
  heap,
  type Loop,
  mapBlocks,
  type Operand,
  operandAs,
  prepareOut,
  safeToMap,
  scratchSlot,
  stretch,
  toOperand,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { keysKernels } from './generated/keys.ts';
import { INDEX_MODES, type IndexMode } from './plan/selection.ts';
import { copyWhere } from './walk/copy-where.ts';
import { findOutside } from './walk/find-outside.ts';

/** A list of arrays and scalars, or one array that stands for its entries along the first axis. */
export type Choices = readonly ArrayLike[] | NDArray;

type Promoted<Arrays, Scalars> = [Scalars] extends [never]
  ? Promote<DTypeOf<Arrays>, DTypeOf<Arrays>>
  : [Arrays] extends [never]
    ? ResultType<Scalars, Scalars>
    : ResultType<NDArray<Promote<DTypeOf<Arrays>, DTypeOf<Arrays>>>, Scalars>;

/** The dtype to which the members of `C`, and one more value, promote. Scalars are weak. */
export type ChoiceDType<C, Other = never> = AsDType<
  (C extends readonly (infer Item)[] ? Item : C) | Other extends infer All
    ? Promoted<Exclude<All, Scalar>, Extract<All, Scalar>>
    : never
>;

/** The options of `choose`. */
export interface ChooseOptions<O extends DType = DType> {
  /** Receives the result, and is returned. It may overlap the arguments. */
  out?: NDArray<O>;
  /** By default `'raise'`, which refuses negative indices too. */
  mode?: IndexMode;
}

/** NumPy's limit. Each choice holds a block of scratch memory. */
const MAX_CHOICES = 64;

function countOf(name: string, list: Choices): number {
  const count =
    list instanceof NDArray ? list.shape[0] : Array.isArray(list) ? list.length : undefined;
  if (count === undefined)
    throw new TypeError(`${name} must be a list of arrays; got ${describe(list)}`);
  if (count === 0) throw new ValueError(`${name} must not be empty`);
  return count;
}

function unify(operands: readonly Operand[]): { dtype: DType; arrays: NDArray[] } {
  const dtype = commonDType(operands);
  return { dtype, arrays: operands.map((operand) => operandAs(operand, dtype)) };
}

function pickLoop(dtype: DType, length: number, mode: IndexMode): Loop {
  const run: Loop['run'] = (count, out, [keys, ...slots]) =>
    withScratch(() => {
      const table = scratchSlot(length, 4);
      const folded = mode === 'raise' ? keys : scratchSlot(count, 8);
      if (mode !== 'raise') keysKernels()[mode](count, folded, keys, BigInt(length));
      heap('int32').set(slots, table / 4);
      keysKernels().pick(dtypeInfo(dtype).itemsize, count, out, folded, table);
      return 0;
    });
  return { inputs: ['int64', ...new Array<DType>(length).fill(dtype)], output: dtype, run };
}

/**
 * Returns a new array whose every element comes from the choice that `a` names at that place. `a`
 * and the choices broadcast together.
 *
 * @throws {ValueError} for an index out of range, or more than 64 choices.
 * @example
 * choose([1, 0, 1], [[1, 2, 3], [10, 20, 30]]); // [10, 2, 30]
 */
export function choose<C extends Choices, O extends DType = ChoiceDType<C>>(
  a: ArrayLike,
  choices: C,
  options?: ChooseOptions<O>,
): NDArray<NoInfer<O>> {
  checkOptions('choose', options, ['out', 'mode']);
  const mode = checkChoice('mode', options?.mode ?? 'raise', INDEX_MODES);
  const length = countOf('choices', choices);
  if (length > MAX_CHOICES) {
    throw new ValueError(
      `choose takes ${MAX_CHOICES} choices; got ${length}. For a table, use take`,
    );
  }
  const keys = asIntegerArray('a', a);
  const { dtype, arrays } = unify(Array.from<ArrayLike>(choices).map(toOperand));
  const inputs = [keys, ...arrays];
  const out = prepareOut('choose', options?.out, dtype, commonShape(inputs.map((x) => x.shape)));
  const bad = mode === 'raise' && out.size > 0 ? findOutside(keys, BigInt(length)) : undefined;
  if (bad !== undefined) throw new ValueError(`a holds ${bad}, but there are ${length} choices`);
  const safe = inputs.map((input) => safeToMap(out, input));
  handleFlags(mapBlocks(pickLoop(dtype, length, mode), safe, out), 'cast');
  return out as NDArray<O>;
}

/**
 * Returns a new array whose every element comes from the first choice whose condition is true
 * there, or else from `default`, which is 0 unless given. All of them broadcast together.
 *
 * @throws {ValueError} unless there are as many choices as conditions, and at least one.
 * @throws {TypeError} for a condition that is not boolean.
 * @example
 * select([less(x, 2), greater(x, 3)], [x, negative(x)], { default: 42 });
 */
export function select<C extends Choices, V extends ArrayLike = 0>(
  condlist: Choices,
  choicelist: C,
  options?: { default?: V },
): NDArray<ChoiceDType<C, V>>;
export function select(
  condlist: Choices,
  choicelist: Choices,
  options?: { default?: ArrayLike },
): NDArray {
  checkOptions('select', options, ['default']);
  const [count, choiceCount] = [countOf('condlist', condlist), countOf('choicelist', choicelist)];
  if (count !== choiceCount) {
    throw new ValueError(
      `select needs a choice for each of its ${count} conditions; got ${choiceCount}`,
    );
  }
  const masks = Array.from<ArrayLike>(condlist).map((condition) => asarray(condition));
  const odd = masks.findIndex((mask) => mask.dtype !== 'bool');
  if (odd >= 0) throw new TypeError(`condlist[${odd}] must be boolean; got ${masks[odd].dtype}`);
  const { dtype, arrays } = unify([...choicelist, options?.default ?? 0].map(toOperand));
  const shape = commonShape([...masks, ...arrays].map((x) => x.shape));
  const result = allocateArray(dtype, shape);
  assign(result, arrays[count]);
  for (let i = count - 1; i >= 0; i--) {
    copyWhere(result, stretch(masks[i], shape), stretch(arrays[i], shape));
  }
  return result;
}
