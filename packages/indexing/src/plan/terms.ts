import { IndexError, NDArray } from '@ndkit/ndarray-core';
import { asarrayPreferIntegers, describe, hasKind } from '@ndkit/ndarray-core/kernel';
import { ELLIPSIS, type Index } from '../syntax/index-type.ts';
import { parse } from '../syntax/parse.ts';
import { Slice } from '../syntax/slice.ts';

/** An entry of an index in its plain form. An array holds integers or booleans. */
export type Term = number | Slice | null | typeof ELLIPSIS | NDArray;

const CACHED_TEXTS = 256;
const CACHED_LENGTH = 64;

/** Parsing costs more than making a view, and programs repeat a few short texts. */
const parsedTexts = /* @__PURE__ */ new Map<string, readonly Index[]>();

function entriesOf(text: string): readonly Index[] {
  const known = parsedTexts.get(text);
  if (known !== undefined) return known;
  const { entries } = parse([text]);
  if (parsedTexts.size === CACHED_TEXTS) parsedTexts.clear();
  if (text.length <= CACHED_LENGTH) parsedTexts.set(text, entries);
  return entries;
}

function toIndexArray(entry: Exclude<Index, Slice | string | null>): NDArray {
  if (Array.isArray(entry) && entry.some((item) => item instanceof Slice || item === ELLIPSIS)) {
    throw new IndexError('an index array cannot hold a slice; spread a list of entries with ...');
  }
  // Stacking these would quietly misread NumPy's a[np.nonzero(mask)], which is a tuple there.
  if (Array.isArray(entry) && entry.some((item) => item instanceof NDArray)) {
    throw new IndexError(
      'an index entry cannot be a JS array of NDArrays; spread it with ... to index one axis with each, or join it with array()',
    );
  }
  const values = asarrayPreferIntegers(entry);
  if (hasKind(values.dtype, 'biu')) return values;
  throw new IndexError(
    `an index array must hold integers or booleans; got ${values.dtype}, which astype('int64') converts`,
  );
}

function toTerm(entry: Index): Term {
  if (entry === null || entry === ELLIPSIS || entry instanceof Slice) return entry;
  if (Number.isInteger(entry) || typeof entry === 'bigint') return Number(entry);
  const isArray = entry instanceof NDArray || Array.isArray(entry) || ArrayBuffer.isView(entry);
  if (isArray || typeof entry === 'boolean') return toIndexArray(entry);
  throw new IndexError(
    `an index must be an integer, a slice, '...', newaxis, or an array of integers or booleans; got ${describe(entry)}`,
  );
}

/** Parses the strings of an index, and checks that each entry is of a kind that can index. */
export function toTerms(index: readonly Index[]): Term[] {
  if (!Array.isArray(index)) {
    throw new TypeError(
      `the index must be a JS array of entries, such as [mask] or [0, '1:3']; got ${describe(index)}`,
    );
  }
  const terms: Term[] = [];
  for (const entry of index) {
    if (typeof entry !== 'string') terms.push(toTerm(entry));
    else for (const parsed of entriesOf(entry)) terms.push(toTerm(parsed));
  }
  return terms;
}

/** How many axes of the source a term uses up; an ellipsis takes what the others leave. */
export function axesUsedBy(term: Term): number {
  if (term === null || term === ELLIPSIS) return 0;
  return term instanceof NDArray && term.dtype === 'bool' ? term.ndim : 1;
}
