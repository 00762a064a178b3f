/** Positions along an axis. A missing one is NaN or null. */
export type Positions = Float64Array | (Date | null)[];

/** One thing that a chart draws. It is plain data, so a worker can send it to the page. */
export type Layer =
  | { kind: 'line' | 'dots'; x: Positions; y: Positions; label?: string }
  | { kind: 'bars'; heights: Float64Array; edges: Float64Array; label?: string }
  | {
      kind: 'image';
      /** `height` rows of `width` cells, taken at even steps from a source of this `shape`. */
      values: Float64Array;
      width: number;
      height: number;
      shape: readonly number[];
    };

export interface ChartOptions {
  title?: string;
  xLabel?: string;
  yLabel?: string;
  yRange?: [number, number];
  /** The values at the two ends of an image's colours. */
  colorRange?: [number, number];
  /** The height as a share of the width. */
  aspect?: number;
  /** Leaves out the axes and the colour bar. */
  bare?: boolean;
}

export interface Chart extends ChartOptions {
  layers: Layer[];
}
