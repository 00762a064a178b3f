// The manifest's types are only a claim here. Each value goes through the public constructor of its
// class, which checks it; what those would quietly convert is checked below.
import { type DType, type NDArray, ValueError } from '@ndkit/ndarray-core';
import { checkChoice, describe, describeShape } from '@ndkit/ndarray-core/kernel';
import type { NpzFile } from '@ndkit/npy';
import { Generator, PCG64, PCG64DXSM, SeedSequence } from '@ndkit/random-pcg';
import { Column, DataFrame, Index, MultiIndex, Series } from '@ndkit/series';
import { cscMatrix, csrMatrix } from '@ndkit/sparse';
import { Categorical, Strings } from '@ndkit/strings';
import type { SymValue } from '../hierarchy.ts';
import type {
  Member,
  SavedCategorical,
  SavedColumn,
  SavedIndex,
  SavedStrings,
  SavedValue,
  SavedValues,
} from './manifest.ts';

function generator({ state, seedSequence }: SavedValues['generator']): Generator {
  const name = checkChoice('bit_generator', state.bit_generator, ['PCG64', 'PCG64DXSM']);
  const bits = new (name === 'PCG64' ? PCG64 : PCG64DXSM)(SeedSequence.fromJSON(seedSequence));
  bits.state = state;
  return new Generator(bits);
}

/** Puts entries together again. A member that several of them name is read once, and shared. */
export class Decoder {
  /** The entries so far, by name. */
  readonly values = new Map<string, SymValue>();
  private readonly archive: NpzFile;
  private readonly arrays = new Map<Member, NDArray>();

  constructor(archive: NpzFile) {
    this.archive = archive;
  }

  entry(name: string, saved: SavedValue): void {
    if (this.values.has(name)) throw new ValueError('the name occurs twice');
    this.values.set(name, this.value(saved));
  }

  private value({ kind, value }: SavedValue): SymValue {
    switch (kind) {
      case 'array':
        return this.array(value);
      case 'strings':
        return this.strings(value);
      case 'categorical':
        return this.categorical(value);
      case 'series':
        return Series.from(this.column(value.column), {
          index: this.index(value.index),
          name: value.name,
        });
      case 'frame': {
        const columns = new Map(
          value.columns.map(({ name, column }) => [name, this.column(column)]),
        );
        if (columns.size < value.columns.length) throw new ValueError('a column name occurs twice');
        return DataFrame.from(columns, { index: this.index(value.index) });
      }
      case 'sparse': {
        const make =
          checkChoice('format', value.format, ['csr', 'csc']) === 'csr' ? csrMatrix : cscMatrix;
        const [data, indices, indptr] = [value.data, value.indices, value.indptr].map((member) =>
          this.array(member),
        );
        return make({ data, indices, indptr }, { shape: value.shape ?? [] });
      }
      case 'generator': {
        if (value.sharesWith === undefined) return generator(value);
        const earlier = this.values.get(value.sharesWith);
        if (earlier instanceof Generator) return new Generator(earlier.bitGenerator);
        throw new ValueError(`no earlier generator is named ${describe(value.sharesWith)}`);
      }
      case 'alias': {
        const earlier = this.values.get(value);
        if (earlier) return earlier;
        throw new ValueError(`no earlier entry is named ${describe(value)}`);
      }
      default:
        throw new ValueError(`the kind ${describe(kind)} is unknown`);
    }
  }

  private array(member: Member): NDArray {
    const array = this.arrays.get(member) ?? this.archive.get(member);
    this.arrays.set(member, array);
    return array;
  }

  private typed<D extends DType>(member: Member, dtype: D, ndim = 1): NDArray<D> {
    const array = this.array(member);
    if (array.dtype === dtype && array.ndim === ndim) return array as NDArray<D>;
    throw new ValueError(
      `${describe(member)} must be a ${ndim}-D ${dtype} array; got ${array.dtype} of shape ${describeShape(array.shape)}`,
    );
  }

  private strings({ offsets, data, validity }: SavedStrings): Strings {
    return Strings.fromBuffers({
      offsets: this.typed(offsets, 'int32').data,
      data: this.typed(data, 'uint8').data,
      validity: validity === null ? null : this.typed(validity, 'uint8').data,
    });
  }

  private categorical({ codes, categories, ordered }: SavedCategorical): Categorical {
    const options = { ordered: checkChoice('ordered', ordered, [true, false]) };
    return Categorical.fromCodes(this.typed(codes, 'int32'), this.strings(categories), options);
  }

  private column({ dtype, values, valid: mask, maxBits }: SavedColumn): Column {
    const valid = mask === null ? null : this.typed(mask, 'bool');
    if (dtype === 'string') return Column.from(this.strings(values as SavedStrings), { valid });
    if (dtype === 'category')
      return Column.from(this.categorical(values as SavedCategorical), { valid });
    if (dtype === 'bigint')
      return Column.fromLimbs(this.typed(values as Member, 'uint64', 2), { valid, maxBits });
    const stored = dtype === 'datetime64[ns]' || dtype === 'timedelta64[ns]' ? 'int64' : dtype;
    return Column.from(this.typed(values as Member, stored) as NDArray, { dtype, valid });
  }

  private index(saved: SavedIndex): Index {
    if (typeof saved === 'number') return Index.range(saved);
    const names = saved.map(({ name }) => name);
    const levels = saved.map(({ column }) => this.column(column));
    return levels.length === 1
      ? Index.from(levels[0], { name: names[0] })
      : MultiIndex.fromArrays(levels, { names });
  }
}
