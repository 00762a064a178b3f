import { type ArrayLike, NDArray, subtract } from '@ndkit/ndarray-core';
import type { Column, Index } from '@ndkit/series';
import { type Categorical, Strings } from '@ndkit/strings';
import type { SymEntry } from '../entry.ts';
import {
  MANIFEST,
  type Member,
  type SavedCategorical,
  type SavedColumn,
  type SavedIndex,
  type SavedStrings,
  type SavedValue,
} from './manifest.ts';

const LONGEST_MEMBER = 200;

/** Takes entries apart, into JSON and the arrays that it names. Shared objects are written once. */
export class Encoder {
  readonly members = new Map<Member, ArrayLike>();
  private readonly written = new Map<object, unknown>();
  private readonly firstNames = new Map<object, string>();

  entry({ name, kind, value }: SymEntry): SavedValue {
    const first = this.firstNames.get(value);
    if (first !== undefined) return { kind: 'alias', value: first };
    this.firstNames.set(value, name);
    switch (kind) {
      case 'array':
        return { kind, value: this.array(name, value) };
      case 'strings':
        return { kind, value: this.strings(name, value) };
      case 'categorical':
        return { kind, value: this.categorical(name, value) };
      case 'series': {
        const column = this.column(name, value.values);
        return { kind, value: { name: value.name, index: this.index(name, value.index), column } };
      }
      case 'frame': {
        const columns = value.entries().map(([label, column]) => ({
          name: label,
          column: this.column(`${name}.${label}`, column),
        }));
        return { kind, value: { index: this.index(name, value.index), columns } };
      }
      case 'sparse': {
        const [data, indices, indptr] = (['data', 'indices', 'indptr'] as const).map((part) =>
          this.array(`${name}.${part}`, value[part]),
        );
        return { kind, value: { format: value.format, shape: value.shape, data, indices, indptr } };
      }
      case 'generator': {
        const { state, seedSeq } = value.bitGenerator;
        const sharesWith = this.firstNames.get(value.bitGenerator);
        this.firstNames.set(value.bitGenerator, sharesWith ?? name);
        return { kind, value: { state, seedSequence: seedSeq.toJSON(), sharesWith } };
      }
    }
  }

  private once<R>(source: object, write: () => R): R {
    if (!this.written.has(source)) this.written.set(source, write());
    return this.written.get(source) as R;
  }

  /** Adds a member under a name as near to `path` as is unused, and safe to unzip. */
  private array(path: string, array: Extract<ArrayLike, object>): Member {
    return this.once(array, () => {
      const stem = path.slice(0, LONGEST_MEMBER).replace(/[^\p{L}\p{N}_. -]/gu, '_');
      const isTaken = stem === MANIFEST || this.members.has(stem);
      const member = isTaken ? `${stem}~${this.members.size}` : stem;
      this.members.set(member, array);
      return member;
    });
  }

  private strings(path: string, strings: Strings): SavedStrings {
    return this.once(strings, () => {
      const { offsets, data, validity } = strings.buffers;
      const [start, end] = [offsets[0], offsets[strings.size]];
      return {
        offsets: this.array(`${path}.offsets`, start === 0 ? offsets : subtract(offsets, start)),
        data: this.array(`${path}.data`, data.subarray(start, end)),
        validity: validity && this.array(`${path}.validity`, validity),
      };
    });
  }

  private categorical(path: string, value: Categorical): SavedCategorical {
    return this.once(value, () => ({
      codes: this.array(`${path}.codes`, value.codes),
      categories: this.strings(`${path}.categories`, value.categories),
      ordered: value.ordered,
    }));
  }

  private values(path: string, values: Column['values']): SavedColumn['values'] {
    if (values instanceof NDArray) return this.array(path, values);
    return values instanceof Strings ? this.strings(path, values) : this.categorical(path, values);
  }

  private column(path: string, { dtype, values, valid, maxBits }: Column): SavedColumn {
    return {
      dtype,
      values: this.values(path, values),
      valid: valid && this.array(`${path}.valid`, valid),
      maxBits,
    };
  }

  private index(path: string, index: Index): SavedIndex {
    if (index.isRange) return index.size;
    return index.levels.map((level, k) => ({
      name: index.names[k],
      column: this.column(`${path}.index.${k}`, level),
    }));
  }
}
