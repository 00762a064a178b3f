import type { DType } from '@ndkit/ndarray-core';

/** The dtype in which a sparse matrix holds `D`: float32 for float16, which SciPy lacks. */
export type Stored<D extends DType> = D extends 'float16' ? 'float32' : D;

/** The dtypes that a sparse matrix can have. */
export type Storable = Exclude<DType, 'float16'>;

export function storedDType(dtype: DType): Storable {
  return dtype === 'float16' ? 'float32' : dtype;
}
