export { fromPandas } from './pandas/from-pandas.ts';
export { toPandas } from './pandas/to-pandas.ts';
