// The plain data in which columns and labels cross, to and from python/_ndkit/pandas.
import type { NDArray } from '@ndkit/ndarray-core';
import type { TemporalDType } from '@ndkit/series';
import { toPlainPython } from '../convert/to-python.ts';
import type { Address } from '../embed/c-api.ts';
import type { Runtime } from '../runtime/runtime.ts';

/** Strings as Arrow lays them out. */
export interface TextParts {
  offsets: NDArray<'int32' | 'int64'>;
  data: Uint8Array;
  validity: Uint8Array | null;
}

export type ColumnParts =
  | { kind: 'number'; values: NDArray; valid: NDArray<'bool'> | null }
  | { kind: TemporalDType; values: NDArray }
  | { kind: 'bigint'; values: (number | bigint | null)[] }
  | { kind: 'string'; values: TextParts }
  | { kind: 'category'; codes: NDArray; categories: TextParts; ordered: boolean };

/** A number stands for the positions from 0 up to it. */
export type IndexParts = number | { names: readonly (string | null)[]; levels: ColumnParts[] };

export type Parts =
  | { kind: 'index'; index: IndexParts }
  | { kind: 'series'; index: IndexParts; name: string | null; values: ColumnParts }
  | { kind: 'frame'; index: IndexParts; columns: [string, ColumnParts][] };

/** Calls the Python half, which imports pandas on first use. Needs the GIL. */
export function callPandas(runtime: Runtime, name: 'assemble' | 'split', value: Address): Address {
  const module = runtime.apply('importlib.import_module', toPlainPython(runtime, '_ndkit.pandas'));
  return runtime.call(runtime.attribute(module, name), [value]);
}
