// The JSON form of a `Histogram`. Every later release must read version 1.
import { ValueError } from '@ndkit/ndarray-core';
import { describe, isPlainObject } from '@ndkit/ndarray-core/kernel';
import { checkAxisBins } from './limits.ts';

/** JSON has no numbers for these three, so they are written as text. */
export type JsonNumber = number | 'NaN' | 'Infinity' | '-Infinity';

/** All that a `Histogram` holds, as plain JSON. */
export interface HistogramState {
  version: 1;
  binEdges: JsonNumber[];
  hist: JsonNumber[];
  underflow: JsonNumber;
  overflow: JsonNumber;
  nan: JsonNumber;
}

function write(value: number): JsonNumber {
  return Number.isFinite(value) ? value : (String(value) as JsonNumber);
}

function read(name: string, value: unknown): number {
  if (typeof value === 'number') return value;
  if (value === 'NaN' || value === 'Infinity' || value === '-Infinity') return Number(value);
  throw new ValueError(`${name} of a saved histogram must be a number; got ${describe(value)}`);
}

function readList(name: string, list: unknown): Float64Array {
  if (!Array.isArray(list)) {
    throw new ValueError(`${name} of a saved histogram must be an array; got ${describe(list)}`);
  }
  checkAxisBins('a saved histogram', list.length - 1);
  return Float64Array.from(list, (value) => read(`each entry of ${name}`, value));
}

/** `totals` holds the underflow, the bins, the overflow and NaN, in that order. */
export function writeState(edges: Float64Array, totals: Float64Array): HistogramState {
  const [underflow, ...hist] = Array.from(totals, write);
  const [overflow, nan] = hist.splice(-2);
  return { version: 1, binEdges: Array.from(edges, write), hist, underflow, overflow, nan };
}

/** Undoes {@link writeState}, and checks all but the order of the edges. */
export function readState(state: unknown): { edges: Float64Array; totals: Float64Array } {
  if (!isPlainObject(state)) {
    throw new TypeError(`a saved histogram must be a parsed JSON object; got ${describe(state)}`);
  }
  const fields: Partial<Record<keyof HistogramState, unknown>> = state;
  if (fields.version !== 1) {
    throw new ValueError(
      `this release reads saved histograms of version 1; got ${describe(fields.version)}`,
    );
  }
  const edges = readList('binEdges', fields.binEdges);
  const hist = readList('hist', fields.hist);
  if (hist.length !== edges.length - 1) {
    throw new ValueError(
      `a saved histogram must have one more edge than bins; got ${edges.length} edges and ${hist.length} bins`,
    );
  }
  const flow = (['underflow', 'overflow', 'nan'] as const).map((name) => read(name, fields[name]));
  return { edges, totals: Float64Array.from([flow[0], ...hist, flow[1], flow[2]]) };
}
