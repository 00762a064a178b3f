import { sizeOf, toShape } from '../array/layout.ts';
import { allocateArray, borrowData, type NDArray } from '../array/ndarray.ts';
import { describe, describeShape } from '../describe.ts';
import { fitsInteger, writeScalar } from '../dtype/scalar.ts';
import { DTYPES, type DType, type DTypeInfo, type Scalar } from '../dtype/table.ts';
import { ValueError } from '../errors.ts';
import { checkChoice, isPlainObject } from '../options.ts';
import { JSON_FORMAT, JSON_VERSION, type NDArrayJSON } from './to-json.ts';

const SPECIAL_FLOATS: readonly unknown[] = ['NaN', 'Infinity', '-Infinity', '-0'];

function decodeFloat(item: unknown): number | undefined {
  return typeof item === 'number' || SPECIAL_FLOATS.includes(item) ? Number(item) : undefined;
}

/** The scalar that `item` stands for, or `undefined` if it is none of this dtype. */
function decode(item: unknown, info: DTypeInfo): Scalar | undefined {
  if (info.kind === 'f') return decodeFloat(item);
  if (info.kind === 'b') return typeof item === 'boolean' ? item : undefined;
  if (info.kind === 'c') {
    const [re, im] = Array.isArray(item) && item.length === 2 ? item.map(decodeFloat) : [];
    return re === undefined || im === undefined ? undefined : { re, im };
  }
  const isDigits = typeof item === 'string' && /^-?\d{1,20}$/.test(item);
  if (!isDigits && !Number.isSafeInteger(item)) return undefined;
  const integer = isDigits ? BigInt(item) : (item as number);
  return fitsInteger(integer, info) ? integer : undefined;
}

function checkHeader(json: unknown): NDArrayJSON {
  const { format, version, shape, data } = (isPlainObject(json) ? json : {}) as NDArrayJSON;
  if (format !== JSON_FORMAT) {
    throw new ValueError(
      `expected what toJSON() gives, an object whose format is '${JSON_FORMAT}'; got ${describe(format ?? json)}`,
    );
  }
  if (Number.isInteger(version) && version > JSON_VERSION) {
    throw new ValueError(
      `this array was saved in version ${version} of the JSON format, and this ndkit reads up to version ${JSON_VERSION}; update ndkit`,
    );
  }
  checkChoice('version', version, [JSON_VERSION]);
  for (const [name, list] of Object.entries({ shape, data })) {
    if (!Array.isArray(list)) throw new ValueError(`${name} must be a list; got ${describe(list)}`);
  }
  return json as NDArrayJSON;
}

/**
 * Reads what `toJSON` wrote, as an object or as JSON text, into a new array.
 *
 * @throws {ValueError} for a later version of the format, or data that do not suit dtype and shape.
 * @example
 * fromJSON(JSON.stringify(array([1, NaN]))); // [1. nan]
 */
export function fromJSON<D extends DType>(json: NDArrayJSON<D>): NDArray<D>;
export function fromJSON(json: unknown): NDArray;
export function fromJSON(json: unknown): NDArray {
  // Some editors start a file with a byte order mark, which `trim` removes.
  const saved = checkHeader(typeof json === 'string' ? JSON.parse(json.trim()) : json);
  const dtype = checkChoice('dtype', saved.dtype, DTYPES);
  const shape = toShape(saved.shape);
  if (saved.data.length !== sizeOf(shape)) {
    throw new ValueError(
      `shape ${describeShape(shape)} takes ${sizeOf(shape)} elements; data has ${saved.data.length}`,
    );
  }
  const result = allocateArray(dtype, shape);
  const data = borrowData(result);
  for (let i = 0; i < result.size; i++) {
    const value = decode(saved.data[i], result.info);
    if (value === undefined || writeScalar(data, result.info, i, value) !== 0) {
      throw new ValueError(`data[${i}] is not a value of ${dtype}: ${describe(saved.data[i])}`);
    }
  }
  return result;
}
