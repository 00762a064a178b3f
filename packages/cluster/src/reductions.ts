import { cumulative, type RemoteReduction, reduction } from './reduction.ts';

const total = (name: string): RemoteReduction<'total', 'dtype' | 'initial' | 'where'> =>
  reduction(name, ['dtype', 'initial', 'where']);
const average = (name: string): RemoteReduction<'mean', 'dtype' | 'where'> =>
  reduction(name, ['dtype', 'where']);
const spread = (name: string): RemoteReduction<'spread', 'dtype' | 'ddof' | 'where'> =>
  reduction(name, ['dtype', 'ddof', 'where']);
const extreme = (name: string): RemoteReduction<'same', 'initial' | 'where'> =>
  reduction(name, ['initial', 'where']);
const truth = (name: string): RemoteReduction<'bool', 'where'> => reduction(name, ['where']);

/** The local `sum`, on the workers. */
export const sum = /* @__PURE__ */ total('sum');
/** The local `nansum`, on the workers. */
export const nansum = /* @__PURE__ */ total('nansum');
/** The local `prod`, on the workers. */
export const prod = /* @__PURE__ */ total('prod');
/** The local `nanprod`, on the workers. */
export const nanprod = /* @__PURE__ */ total('nanprod');
/** The local `mean`, on the workers. */
export const mean = /* @__PURE__ */ average('mean');
/** The local `nanmean`, on the workers. */
export const nanmean = /* @__PURE__ */ average('nanmean');
/** The local `variance`, on the workers. */
export const variance = /* @__PURE__ */ spread('variance');
/** The local `nanvar`, on the workers. */
export const nanvar = /* @__PURE__ */ spread('nanvar');
/** The local `std`, on the workers. */
export const std = /* @__PURE__ */ spread('std');
/** The local `nanstd`, on the workers. */
export const nanstd = /* @__PURE__ */ spread('nanstd');
/** The local `min`, on the workers. */
export const min = /* @__PURE__ */ extreme('min');
/** The local `nanmin`, on the workers. */
export const nanmin = /* @__PURE__ */ extreme('nanmin');
/** The local `max`, on the workers. */
export const max = /* @__PURE__ */ extreme('max');
/** The local `nanmax`, on the workers. */
export const nanmax = /* @__PURE__ */ extreme('nanmax');
/** The local `ptp`, on the workers. */
export const ptp = /* @__PURE__ */ reduction<'same'>('ptp');
/** The local `argmin`, on the workers. */
export const argmin = /* @__PURE__ */ reduction<'int64'>('argmin');
/** The local `argmax`, on the workers. */
export const argmax = /* @__PURE__ */ reduction<'int64'>('argmax');
/** The local `nanargmin`, on the workers. */
export const nanargmin = /* @__PURE__ */ reduction<'int64'>('nanargmin');
/** The local `nanargmax`, on the workers. */
export const nanargmax = /* @__PURE__ */ reduction<'int64'>('nanargmax');
/** The local `countNonzero`, on the workers. */
export const countNonzero = /* @__PURE__ */ reduction<'int64'>('countNonzero');
/** The local `any`, on the workers. */
export const any = /* @__PURE__ */ truth('any');
/** The local `all`, on the workers. */
export const all = /* @__PURE__ */ truth('all');
/** The local `cumsum`, on the workers. */
export const cumsum = /* @__PURE__ */ cumulative('cumsum');
/** The local `cumprod`, on the workers. */
export const cumprod = /* @__PURE__ */ cumulative('cumprod');
