export {
  type CastOptions,
  Column,
  type ColumnOptions,
  type Reading,
  type ReadOptions,
} from './column/column.ts';
export type {
  BuffersOf,
  ColumnDType,
  ColumnDTypeOf,
  ColumnLike,
  NumericDType,
  TemporalDType,
  Value,
  ValueOf,
} from './column/dtypes.ts';
export type { Positions } from './column/rows.ts';
export type { Aggregation, SpreadOptions } from './compute/aggregate.ts';
export type { ValueCountsOptions } from './compute/distinct.ts';
export { KeyError } from './errors.ts';
export type { MarkdownOptions } from './format/markdown.ts';
export type { MemoryOptions } from './format/memory.ts';
export type { PrintOptions } from './format/table.ts';
export type { FrameOptions } from './frame/build.ts';
export type { Columns } from './frame/columns.ts';
export { DataFrame, type Schema } from './frame/data-frame.ts';
export type { AggregationPlan, GroupBy, SeriesGroupBy } from './frame/group-by.ts';
export type { GroupByOptions } from './frame/grouping.ts';
export { Row } from './frame/row.ts';
export { computeJoinSize } from './join/compute-join-size.ts';
export { genRanges, type Ranges } from './join/gen-ranges.ts';
export { joinOnEqWithDt, type TimePredicate, type WindowPairs } from './join/join-on-eq-with-dt.ts';
export type { JoinKind } from './join/match.ts';
export { type MergeOptions, merge } from './join/merge.ts';
export { coargsort } from './keys/coargsort.ts';
export type { SortOptions } from './keys/sort-order.ts';
export { Index, type Label, type Labels, MultiIndex } from './labels/labels.ts';
export type { SeriesPart, SideBySideOptions, StackOptions } from './series/concat.ts';
export type { DatetimeAccessor } from './series/datetime-accessor.ts';
export type { Mapping } from './series/map.ts';
export type { ArithmeticOptions, Other } from './series/operators.ts';
export type { ReduceOptions } from './series/reductions.ts';
export { Series, type SeriesOptions } from './series/series.ts';
export type { StringAccessor } from './series/string-accessor.ts';
