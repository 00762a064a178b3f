import { ValueError } from '@ndkit/ndarray-core';
import { Column, type ColumnDType, type NumericDType, type Value } from '@ndkit/series';
import { exactCast } from '../exact-cast.ts';
import { DATETIME, TIME_RANGE } from '../times.ts';
import type { Cells } from './cells.ts';
import { Convention, type Pending } from './conventions.ts';
import { warnIfNearlyTyped } from './nearly-typed.ts';
import type { ReadCsvOptions } from './options.ts';
import { readBools } from './read-bools.ts';
import { readDates } from './read-dates.ts';
import { type Mark, readNumbers } from './read-numbers.ts';
import { readText } from './read-text.ts';

/** A column, one that waits for the others, or the first row that does not fit. */
type Attempt = Pending | number;

/** Gives the columns of one file their dtypes. */
export class ColumnReader {
  private readonly marks = new Convention<Mark>();
  private readonly dayfirst = new Convention<boolean>();
  private readonly options: ReadCsvOptions;
  private readonly sep: string;

  constructor(options: ReadCsvOptions, sep: string) {
    this.options = options;
    this.sep = sep;
  }

  /** Reads a column in the first dtype that holds every cell. */
  infer(name: string, cells: Cells): Pending {
    const { trueValues, falseValues, parseDates = true } = this.options;
    const numbers = this.numbers(cells, false);
    if (typeof numbers !== 'number') return numbers;
    const bools = readBools(cells, trueValues, falseValues);
    if (typeof bools !== 'number') return () => bools;
    const dates = parseDates === true ? this.dates(cells, false) : 0;
    if (typeof dates !== 'number') return dates;
    warnIfNearlyTyped(name, cells, numbers, parseDates === true ? dates : undefined);
    return () => this.text(cells);
  }

  /** Reads a column in a given dtype. */
  convert(cells: Cells, dtype: ColumnDType): Pending {
    const { trueValues = [], falseValues = [] } = this.options;
    const refuse = (
      row: number,
      kind: string,
      advice = 'correct it, or add it to naValues',
    ): never => {
      throw new ValueError(`${cells.describe(row)} is not ${kind}; ${advice}`);
    };
    if (dtype === DATETIME) {
      const dates = this.dates(cells, true);
      return typeof dates === 'number' ? refuse(dates, `a date in ${TIME_RANGE}`) : dates;
    }
    if (dtype === 'bool') {
      const bools = readBools(cells, [...trueValues, '1'], [...falseValues, '0']);
      return typeof bools === 'number'
        ? refuse(bools, 'a bool', 'set trueValues and falseValues')
        : () => bools;
    }
    if (!/^(u?int|float)\d+$/.test(dtype)) return () => this.text(cells).astype(dtype);
    const numbers = this.numbers(cells, true);
    if (typeof numbers === 'number')
      return refuse(numbers, 'a number', 'set decimal, thousands or naValues');
    return () => {
      const column = numbers();
      const cast = column.is('string')
        ? column.astype(dtype)
        : exactCast(column, dtype as NumericDType);
      return typeof cast === 'number'
        ? refuse(cast, `a value of ${dtype}`, 'set a wider dtype')
        : cast;
    };
  }

  /** Reads a column through the user's own function. */
  apply(cells: Cells, converter: (text: string) => Value, dtype: ColumnDType | undefined): Column {
    const values = this.text(cells)
      .tolist()
      .map((text) => (text === null ? null : converter(text)));
    return Column.from(values, { dtype });
  }

  private text(cells: Cells): Column<'string'> {
    return Column.from(readText(cells, this.options.unescapeFormulas));
  }

  private numbers(cells: Cells, isAsked: boolean): Attempt {
    const { decimal, thousands } = this.options;
    const { marks, sep } = this;
    const given = decimal ?? (thousands === '.' ? ',' : thousands === ',' ? '.' : undefined);
    const read = (mark: Mark): ReturnType<typeof readNumbers> =>
      readNumbers(cells, { mark, thousands, allowZeros: isAsked });
    let mark = given ?? '.';
    let numbers = read(mark);
    // Between commas, only a comma is a reason to try again: 192.168.100.200 is no number there.
    if (typeof numbers === 'number' && !given && (sep === ',' ? /,/ : /[.,]/).test(cells.text())) {
      const first = numbers;
      mark = ',';
      numbers = read(mark);
      if (typeof numbers === 'number') return Math.max(first, numbers);
    }
    if (typeof numbers === 'number') return numbers;
    const { column = this.text(cells), provesMark, doubtful } = numbers;
    if (provesMark) marks.proven.add(mark);
    if (given || (!provesMark && doubtful < 0)) return () => column;
    // Beside decimal points, and between commas, "1,2" is a list.
    const isList = (): boolean => mark === ',' && sep === ',' && marks.proven.has('.') && !isAsked;
    if (provesMark) return () => (isList() ? this.text(cells) : column);
    return () => {
      const hasPoints = column.is('float64') && mark === '.';
      if (hasPoints && (marks.proven.has('.') || (sep !== ';' && marks.proven.size === 0)))
        return column;
      const doubt = (): string =>
        `${cells.describe(doubtful)} may have decimals or thousands; set decimal to '.' or ','`;
      const settled = marks.settle(doubt);
      if (settled === mark) return column;
      const again = read(settled);
      if (typeof again === 'number') throw new ValueError(doubt());
      return again.column ?? this.text(cells);
    };
  }

  private dates(cells: Cells, isAsked: boolean): Attempt {
    const given = this.options.dayfirst;
    const first = readDates(cells, given ?? false, isAsked);
    if (typeof first !== 'number' && (given !== undefined || first.ordered < 0))
      return () => first.column;
    if (given !== undefined) return first as number;
    const second = readDates(cells, true, isAsked);
    if (typeof first === 'number') {
      if (typeof second === 'number') return Math.max(first, second);
      this.dayfirst.proven.add(true);
      return () => second.column;
    }
    if (typeof second === 'number') {
      this.dayfirst.proven.add(false);
      return () => first.column;
    }
    const doubt = (): string =>
      `${cells.describe(first.ordered)} may start with the day or the month; set dayfirst to true or false`;
    return () => (this.dayfirst.settle(doubt) ? second : first).column;
  }
}
