export {
  type Array2stringOptions,
  type ArrayReprOptions,
  array2string,
  arrayRepr,
} from './array2string.ts';
export { fromJSON } from './from-json.ts';
export { getPrintoptions, type PrintOptions, setPrintoptions } from './print-options.ts';
export type { NDArrayJSON } from './to-json.ts';
