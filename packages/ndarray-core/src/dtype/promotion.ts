import { checkChoice, checkOptions } from '../options.ts';
import { DTYPES, type DType, dtypeInfo, type Table } from './table.ts';

/** Which casts are allowed: none, those that keep every value, those within a kind too, or all. */
export type Casting = 'no' | 'equiv' | 'safe' | 'same_kind' | 'unsafe';

/** Every dtype to which `D` casts safely. */
export type SafeTargets<D extends DType> = D extends DType
  ? D | SafeTargets<Table[D]['widensTo'][number]>
  : never;

// biome-ignore format: the keys of the dtype table, whose order a type cannot read
type Order = ['bool', 'int8', 'uint8', 'int16', 'uint16', 'int32', 'uint32', 'int64', 'uint64',
  'float16', 'float32', 'float64', 'complex64', 'complex128'];

/** The member of `Among` that comes first in the order of promotion. */
export type Smallest<Among, Rest = Order> = Rest extends [infer D extends DType, ...infer Later]
  ? D extends Among
    ? D
    : Smallest<Among, Later>
  : never;

/**
 * `T` itself, known to be a dtype. Without it, TypeScript proves that by expanding a computed
 * dtype for every pair of operands, which takes seconds.
 */
export type AsDType<T> = [T] extends [infer D extends DType] ? D : never;

/** The smallest dtype in `Among` to which both `A` and `B` cast safely. */
export type Promote<A extends DType, B extends DType, Among = DType> = AsDType<
  A extends DType
    ? B extends DType
      ? Smallest<Extract<Extract<SafeTargets<A>, SafeTargets<B>>, Among>>
      : never
    : never
>;

const CASTINGS: readonly Casting[] = ['no', 'equiv', 'safe', 'same_kind', 'unsafe'];
const KIND_ORDER = 'buifc';

const safeTargetBits: number[] = [];

/** One bit, by code, for each dtype to which `dtype` casts safely. */
function safeTargets(dtype: DType): number {
  const { code, widensTo } = dtypeInfo(dtype);
  safeTargetBits[code] ??= widensTo.reduce((bits, wider) => bits | safeTargets(wider), 1 << code);
  return safeTargetBits[code];
}

/** The first of `candidates` to which all of `dtypes` cast safely. */
export function firstSafeTarget(
  dtypes: readonly DType[],
  candidates: readonly DType[],
): DType | undefined {
  const shared = dtypes.reduce((bits, dtype) => bits & safeTargets(dtype), -1);
  return candidates.find((candidate) => shared & (1 << dtypeInfo(candidate).code));
}

/**
 * Returns the smallest dtype to which both `a` and `b` cast safely.
 *
 * @throws {TypeError} for an unknown dtype.
 * @example
 * promoteTypes('int8', 'uint8'); // 'int16'
 */
export function promoteTypes<A extends DType, B extends DType>(a: A, b: B): Promote<A, B> {
  return firstSafeTarget([a, b], DTYPES) as Promote<A, B>;
}

/**
 * Tells whether a cast is allowed under the rule `casting`, by default `'safe'`.
 *
 * @throws {TypeError} for an unknown dtype.
 * @example
 * canCast('float64', 'float32', { casting: 'same_kind' }); // true
 */
export function canCast(from: DType, to: DType, options?: { casting?: Casting }): boolean {
  checkOptions('canCast', options, ['casting']);
  const source = dtypeInfo(from);
  const target = dtypeInfo(to);
  switch (checkChoice('casting', options?.casting ?? 'safe', CASTINGS)) {
    case 'unsafe':
      return true;
    case 'same_kind':
      return KIND_ORDER.indexOf(source.kind) <= KIND_ORDER.indexOf(target.kind);
    case 'safe':
      return (safeTargets(from) & (1 << target.code)) !== 0;
    default:
      return from === to;
  }
}

/** Throws a `TypeError` about `subject`, such as "the result of add", unless the cast is allowed. */
export function checkCast(subject: string, from: DType, to: DType, casting: Casting): void {
  if ((from === to && casting === 'same_kind') || canCast(from, to, { casting })) return;
  throw new TypeError(`cannot cast ${subject} from ${from} to ${to} under the rule '${casting}'`);
}
