import { describe, INSPECT, isPlainObject } from '@ndkit/ndarray-core/kernel';
import type { Column, ReadOptions } from '../column/column.ts';
import type { Value } from '../column/dtypes.ts';
import { toColumn } from '../column/from.ts';
import { takeRows } from '../column/take.ts';
import { cellTexts } from '../format/cell-texts.ts';
import { formatHtml } from '../format/html.ts';
import { formatMarkdown } from '../format/markdown.ts';
import type { TextColumn } from '../format/table.ts';
import { formatRuled } from '../format/text.ts';
import { columnNamed } from './columns.ts';

/**
 * One row of a frame: a view, which reads a value when it is asked for.
 *
 * @example
 * DataFrame.from({ x: [10, 20], y: ['a', 'b'] }).row(0).get('y'); // 'a'
 */
export class Row {
  private readonly columns: ReadonlyMap<string, Column>;
  private readonly position: number;

  /** @internal Rows come from `DataFrame.row` and {@link Row.from}. */
  constructor(columns: ReadonlyMap<string, Column>, position: number) {
    if (!(columns instanceof Map)) throw new TypeError('make a Row with Row.from, not new');
    this.columns = columns;
    this.position = position;
  }

  /** Makes a row that belongs to no frame. */
  static from(values: Readonly<Record<string, Value>>): Row {
    if (!isPlainObject(values))
      throw new TypeError(`Row.from takes an object; got ${describe(values)}`);
    const wrap = (value: Value): Column =>
      toColumn([value], typeof value === 'bigint' ? 'bigint' : undefined);
    return new Row(new Map(Object.entries(values).map(([name, value]) => [name, wrap(value)])), 0);
  }

  /** The number of columns. */
  get size(): number {
    return this.columns.size;
  }

  /** The names of the columns. */
  keys(): string[] {
    return [...this.columns.keys()];
  }

  has(name: string): boolean {
    return this.columns.has(name);
  }

  /**
   * Reads one value, as `Column.item` does.
   *
   * @throws {KeyError} if there is no such column.
   */
  get(name: string, options?: ReadOptions): Value {
    return columnNamed(this.columns, name).item(this.position, options);
  }

  /** Copies the values into an object. */
  toDict(options?: ReadOptions): Record<string, Value> {
    return Object.fromEntries(this.keys().map((name) => [name, this.get(name, options)]));
  }

  /** What `JSON.stringify` writes: the result of {@link toDict}. */
  toJSON(): Record<string, Value> {
    return this.toDict();
  }

  /** Yields each name with its value. */
  *[Symbol.iterator](): Generator<[string, Value], void> {
    for (const name of this.columns.keys()) yield [name, this.get(name)];
  }

  /** The names and values as text. */
  toString(): string {
    return formatRuled(this.table());
  }

  /** The names and values as a Markdown table, in which text is escaped. */
  toMarkdown(): string {
    return formatMarkdown(this.table());
  }

  /** The names and values as an HTML table, in which text is escaped. */
  toHtml(): string {
    return formatHtml(this.table());
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  private table(): TextColumn[] {
    const row = Int32Array.of(this.position);
    const cells = [...this.columns.values()].map((column) => cellTexts(takeRows(column, row))[0]);
    return [
      { header: 'keys', cells: this.keys(), isLabel: true, isNumber: false },
      { header: 'values', cells, isLabel: false, isNumber: false },
    ];
  }
}
