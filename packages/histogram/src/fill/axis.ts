// An axis turns values into places: 0 below the first edge, then one for each bin, one above the
// last edge, and one for NaN. What happens at a place is the business of `storage.ts`.
import { type DType, type NDArray, promoteTypes } from '@ndkit/ndarray-core';
import { BlockReader, heap, scratchSlot } from '@ndkit/ndarray-core/kernel';
import { locateKernels } from '../generated/locate.ts';

/** The places that are not bins. */
export const FLOW_PLACES = 3;

/** Finds the int32 places of samples, a block at a time. */
export interface PlaceStream {
  /** The address of the block. */
  readonly slot: number;
  /** About how many nanoseconds a sample takes. */
  readonly cost: number;
  /** Fills the slot for `count` samples from `first` on. It only copies and calls kernels. */
  read(first: number, count: number): void;
}

/** Fills the slot `out` with the places of `count` values. */
type Locate = (count: number, out: number, values: number) => void;

/** The nanoseconds to place a sample on one axis. Uneven edges take longer, which does no harm. */
const AXIS_COST = 0.3;

/** The kernel's fixed point has 20 bits for a place. */
const MAX_GRID_CELLS = 2 ** 20 - FLOW_PLACES;

/** Edges count as equally spaced if none is further than 2^-6 of a bin from where it would be. */
const MIN_EVEN_BITS = 6;

/** Uneven edges are indexed by a grid so fine that few of its cells hold one. */
const CELLS_PER_BIN = 64;

/** Copies the edges to a slot as `dtype`, with room for one more on each side. */
function loadEdges(edges: NDArray, dtype: DType): number {
  const slot = scratchSlot(edges.size + 72, 8) + 64;
  return new BlockReader(edges, dtype, edges.size).read(edges.size, slot);
}

/** Makes the last bin include its upper edge, and sets the guards that the kernels expect. */
function closeEdges(slot: number, bins: number): void {
  const floats = heap('float64');
  const last = slot / 8 + bins;
  floats[last] += 0; // turns -0 into 0
  // The next float up; after Infinity that is a NaN, which no value reaches.
  heap('int64')[last] += floats[last] < 0 ? -1n : 1n;
  floats[slot / 8 - 1] = -Infinity;
  floats.fill(NaN, last + 1, last + 3);
}

/** To how many bits of a bin the edges agree with a grid, with a margin for the kernel's rounding. */
function bitsOfAgreement(edges: Float64Array, scale: number): number {
  let worst = 2 ** -28;
  for (let i = 0; i < edges.length; i++) {
    worst = Math.max(worst, Math.abs((edges[i] - edges[0]) * scale - i));
  }
  return worst < 1 ? Math.clz32(worst * 2 ** 32) - 1 : 0;
}

/** Lays a grid over the finite edges, and counts the edges before each of its cells. */
function unevenLocator(slot: number, edges: Float64Array, samples: number): Locate {
  const { length } = edges;
  const cells = Math.max(1, Math.min(CELLS_PER_BIN * length, samples, MAX_GRID_CELLS));
  const start = edges.find(Number.isFinite) ?? 0;
  const fitted = cells / ((edges.findLast(Number.isFinite) ?? 0) - start);
  const scale = fitted > 0 && fitted < Infinity ? fitted : 1;
  const edgeCells = scratchSlot(length, 4);
  const firsts = scratchSlot(cells + FLOW_PLACES, 4);
  closeEdges(slot, length - 1);
  locateKernels().placeOnGrid(length, edgeCells, slot, start, scale, cells, 0, 30);
  const ints = heap('int32');
  for (let cell = 0, edge = 0; cell <= cells + 1; cell++) {
    const before = edge;
    while (edge < length && ints[edgeCells / 4 + edge] === cell) edge++;
    ints[firsts / 4 + cell] = edge === before ? before : ~before;
  }
  // NaN has a cell of its own, which leads straight to its place.
  ints[firsts / 4 + cells + 2] = length + 1;
  return (count, out, values) => {
    const { placeOnGrid, refine } = locateKernels();
    placeOnGrid(count, out, values, start, scale, cells, 0, 30);
    refine(count, out, values, firsts, slot);
  };
}

function floatLocator(edges: NDArray, samples: number): Locate {
  const slot = loadEdges(edges, 'float64');
  const bins = edges.size - 1;
  const values = heap('float64').subarray(slot / 8, slot / 8 + edges.size);
  const [start] = values;
  const scale = bins / (values[bins] - start);
  const bits = bins <= MAX_GRID_CELLS ? bitsOfAgreement(values, scale) : 0;
  if (bits < MIN_EVEN_BITS) return unevenLocator(slot, values, samples);
  closeEdges(slot, bins);
  return (count, out, from) =>
    locateKernels().placeOnGrid(count, out, from, start, scale, bins, slot, bits);
}

function integerLocator(edges: NDArray, dtype: DType): Locate {
  const slot = loadEdges(edges, dtype);
  return (count, out, values) =>
    locateKernels().placeIntegers(count, out, values, slot, edges.size - 1, dtype === 'int64');
}

/** float64 compares all values exactly, except 64-bit integers with edges from 2^53 on. */
function comparisonDType(samples: NDArray, edges: NDArray): DType {
  const common = promoteTypes(samples.dtype, edges.dtype);
  if (common !== 'int64' && common !== 'uint64') return 'float64';
  const isSafe = (i: number): boolean => Number.isSafeInteger(Number(edges.itemBigInt(i)));
  return isSafe(0) && isSafe(-1) ? 'float64' : common;
}

/** Streams the places of `samples` among ascending `edges`. Call it in `withScratch`. */
function axisPlaces(samples: NDArray, edges: NDArray, capacity: number): PlaceStream {
  const dtype = comparisonDType(samples, edges);
  const locate =
    dtype === 'float64' ? floatLocator(edges, samples.size) : integerLocator(edges, dtype);
  const reader = new BlockReader(samples, dtype, capacity);
  const slot = scratchSlot(capacity, 4);
  return {
    slot,
    cost: AXIS_COST,
    read: (first, count) => locate(count, slot, reader.readAt(first, count)),
  };
}

/**
 * Streams places in a row-major table with an axis for each of `columns`. With several axes, all
 * that lies outside has place 0.
 */
export function tablePlaces(
  columns: readonly NDArray[],
  edges: readonly NDArray[],
  capacity: number,
): PlaceStream {
  const [outermost, ...inner] = columns.map((column, i) => axisPlaces(column, edges[i], capacity));
  const [rows, ...bins] = edges.map((axis) => axis.size - 1);
  const { slot } = outermost;
  return {
    slot,
    cost: AXIS_COST * columns.length,
    read(first, count) {
      outermost.read(first, count);
      for (let i = 0, cells = rows; i < inner.length; cells *= bins[i++]) {
        inner[i].read(first, count);
        locateKernels().addAxis(count, slot, cells, inner[i].slot, bins[i]);
      }
    },
  };
}
