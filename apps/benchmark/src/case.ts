import type { Tolerance } from '@ndkit/testkit';
import type { Column, Row, Setting } from './results.ts';

interface PeerBase {
  name: string;
  /** The least acceptable ratio, peer time ÷ ours. */
  floor?: number;
  /** The column to which the floor applies; by default `'reuse'`. */
  floorColumn?: Column;
  /** What the summaries count it as; by default the language in which it is given. */
  kind?: Row['peerKind'];
  /** How far its result may differ, for a peer that is less exact than the case allows. */
  tolerance?: Tolerance;
  /** What is compared of both results, where they cannot be equal: another random stream, say. */
  digest?(result: unknown): unknown;
}

/** A peer in Python. It sees `np` and the case's inputs as variables. */
export interface PythonPeer extends PeerBase {
  /** Statements that run once, untimed. */
  setup?: string;
  /** The expression to time. */
  python: string;
  /** An untimed expression that turns its `result` into the form of ours. */
  compare?: string;
}

/** A peer in JavaScript. */
export interface JsPeer<Inputs> extends PeerBase {
  /**
   * Converts the inputs, untimed. `run` is timed; `result` gives an answer in the form of ours.
   * Both may return promises.
   */
  prepare(inputs: Inputs): { run(): unknown; result(): unknown; dispose?(): void };
}

/** One piece of work, done by ndkit and by its peers on the same inputs. */
export interface Case<Inputs extends object = object> {
  name: string;
  /** How many elements, keys, rows or stored entries one call works on; by default 1e6. */
  size?: number;
  /**
   * Marks work that does little more than move its inputs and result, which is then set beside a
   * plain copy. Give `bytes` if it works on something other than the inputs as they stand.
   */
  memoryBound?: boolean | { bytes: number };
  /** What is switched on while ndkit, but no peer, is timed; by default nothing. */
  setting?: { name: Setting; around<T>(job: () => T): Promise<T> };
  inputs(): Inputs;
  /** Does any untimed preparation, and returns the work to time. Its first result is compared. */
  ours(inputs: Inputs): () => unknown;
  peers: (PythonPeer | JsPeer<NoInfer<Inputs>>)[];
  /** How far results may differ; by default not at all. */
  tolerance?: Tolerance;
  /** The input that first passes through `ours` in other dtypes, so that no timing is of lucky code. */
  vary?: keyof Inputs & string;
}

/** Checks the types of a case against its own inputs. */
export function benchmark<Inputs extends object>(definition: Case<Inputs>): Case {
  return definition as unknown as Case;
}
