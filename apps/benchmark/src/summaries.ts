import { median } from '@ndkit/sorting';
import type { Column, Row, Summary } from './results.ts';

interface Rule extends Pick<Summary, 'id' | 'title' | 'rule' | 'statistic' | 'floor'> {
  counts(row: Row): boolean;
}

/** Whether `size` is the power of ten that is nearest to the row's. */
const isAt = (row: Row, size: number): boolean => 10 ** Math.round(Math.log10(row.size)) === size;

const isNumpy = (row: Row): boolean => row.peer.startsWith('NumPy');

const RULES: Rule[] = [
  {
    id: 'numpy',
    title: 'NumPy, at 1e6',
    rule: 'Every case whose size is nearest to 1e6 and that NumPy can do, against its fastest way.',
    statistic: 'geometric mean',
    floor: 2,
    counts: (row) => isNumpy(row) && isAt(row, 1e6),
  },
  {
    id: 'numpy-ts',
    title: 'numpy-ts, at 1e6',
    rule: 'Every case whose size is nearest to 1e6 and that numpy-ts can do.',
    statistic: 'geometric mean',
    floor: 4,
    counts: (row) => row.peer.startsWith('numpy-ts') && isAt(row, 1e6),
  },
  {
    id: 'fastest-js',
    title: 'The fastest JS peer, at 1e4 and 1e6',
    rule: 'Every case whose size is nearest to 1e4 or 1e6, against its fastest JavaScript peer.',
    statistic: 'least',
    floor: 1,
    counts: (row) => row.peerKind === 'js' && (isAt(row, 1e4) || isAt(row, 1e6)),
  },
  {
    id: 'fastest-python',
    title: 'The fastest Python peer, at 1e6',
    rule: 'Every case whose size is nearest to 1e6, against its fastest Python library.',
    statistic: 'geometric mean',
    counts: (row) => row.peerKind === 'python' && isAt(row, 1e6),
  },
  {
    id: 'numpy-any-size',
    title: 'NumPy, at any size',
    rule: 'Every case that NumPy can do, against its fastest way.',
    statistic: 'geometric mean',
    counts: isNumpy,
  },
];

const STATISTICS: Record<Summary['statistic'], (ratios: number[]) => number> = {
  'geometric mean': (ratios) =>
    Math.exp(ratios.reduce((total, ratio) => total + Math.log(ratio), 0) / ratios.length),
  least: (ratios) => Math.min(...ratios),
};

/** Peer time ÷ ours. */
export const ratioOf = (row: Row, column: Column): number => row.peerTime / row[`${column}Time`];

/** The `suite/work` that filters match. */
export const titleOf = ({ suite, work }: Pick<Row, 'suite' | 'work'>): string => `${suite}/${work}`;

/** One row for each case, so that none counts twice. */
function fastestPeers(rows: Row[]): Row[] {
  const slowestFirst = rows.toSorted((a, b) => b.peerTime - a.peerTime);
  return [...new Map(slowestFirst.map((row) => [titleOf(row), row])).values()];
}

/** Each summary that has a case among `rows`. */
export function summarize(rows: Row[]): Summary[] {
  return RULES.flatMap(({ counts, ...rule }) => {
    const counted = fastestPeers(rows.filter((row) => row.setting === 'one thread' && counts(row)));
    if (counted.length === 0) return [];
    const over = (column: Column): number =>
      STATISTICS[rule.statistic](counted.map((row) => ratioOf(row, column)));
    const losses = counted
      .map((row) => ({
        suite: row.suite,
        work: row.work,
        peer: row.peer,
        ratio: ratioOf(row, 'reuse'),
      }))
      .filter(({ ratio }) => ratio < 1)
      .sort((a, b) => a.ratio - b.ratio);
    const ratio = over('reuse');
    const missed = ratio < (rule.floor ?? 0);
    const medianRatio = median(counted.map((row) => ratioOf(row, 'reuse')));
    return {
      ...rule,
      ratio,
      plainRatio: over('plain'),
      medianRatio,
      cases: counted.length,
      missed,
      losses,
    };
  });
}
