// The format of `published.json` and `results.json`. It imports nothing, so that the docs can.

/** Rises when a field changes its meaning or goes. */
export const FORMAT_VERSION = 1;

/** How ndkit ran. Peers have one thread unless their name says otherwise. */
export type Setting = 'one thread' | 'two threads, huge pages';

/** With ndkit's work inside `scope`, or without it. */
export type Column = 'reuse' | 'plain';

export interface Hardware {
  cpu: string;
  cores: number;
  /** One instance of each, such as `{ name: 'L1d', bytes: 49152 }`; none if the system hides them. */
  caches: { name: string; bytes: number }[];
  memoryBytes: number;
  os: string;
  /** Linux's mode for transparent huge pages (`always`, `madvise`, `never`), or `unavailable`. */
  hugePages: string;
}

/** One case beside one peer. Times are seconds a call, and a ratio is their time ÷ ours. */
export interface Row {
  suite: string;
  /** The case's name, which is unique in its suite. */
  work: string;
  /** How many elements, keys, rows or stored entries one call works on. */
  size: number;
  setting: Setting;
  peer: string;
  /** `baseline` is ndkit itself, used in another way. */
  peerKind: 'python' | 'js' | 'baseline';
  peerTime: number;
  reuseTime: number;
  plainTime: number;
  /** Bytes that one call takes for arrays of more than 1 KiB. */
  allocated: number;
  /** For memory-bound work: the bytes of its inputs and result. */
  bytes?: number;
  /** The time of a plain copy that reads and writes `bytes` in all, ÷ `reuseTime`. */
  copyRatio?: number;
  /** The least acceptable ratio, in `floorColumn`. */
  floor?: number;
  floorColumn?: Column;
  missed: boolean;
  /** The least time over which each mean was taken. */
  seconds: number;
}

/** One figure for many cases, each on one thread, with reuse. */
export interface Summary {
  id: 'numpy' | 'numpy-ts' | 'fastest-js' | 'fastest-python' | 'numpy-any-size';
  title: string;
  /** Which cases and peers count, in a sentence. */
  rule: string;
  statistic: 'geometric mean' | 'least';
  ratio: number;
  /** The same statistic without `scope`. */
  plainRatio: number;
  /** The middle ratio, which a few extreme cases cannot move. */
  medianRatio: number;
  cases: number;
  /** The cases in which the peer is faster, worst first. */
  losses: { suite: string; work: string; peer: string; ratio: number }[];
  floor?: number;
  missed: boolean;
}

export interface Figure {
  label: string;
  value: number;
  unit: 's' | 'MB';
  /** The greatest acceptable value. */
  ceiling?: number;
}

/** The outcome of one script in `limits/`. */
export interface Limit {
  name: string;
  work: string;
  figures: Figure[];
  missed: boolean;
}

export interface Results {
  version: typeof FORMAT_VERSION;
  /** When the latest figures were measured, in ISO 8601. */
  date: string;
  /** Node and the processor, in one line. */
  machine: string;
  hardware: Hardware;
  /** Of Node, Python and each peer, by package name. */
  versions: Record<string, string>;
  /** The least `seconds` of any row. */
  seconds: number;
  /** Each `suite/work` that has no figures here, because it was not run or failed. */
  missing: string[];
  summaries: Summary[];
  limits: Limit[];
  rows: Row[];
}
