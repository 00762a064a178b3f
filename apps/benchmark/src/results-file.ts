import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import type { Machine } from './machine.ts';
import { FORMAT_VERSION, type Limit, type Results, type Row } from './results.ts';
import { summarize, titleOf } from './summaries.ts';

export type Measured = Pick<Results, 'rows' | 'limits'>;

const titleOfLimit = ({ name }: Limit): string => `limits/${name}`;

/**
 * The figures in a file that stay when the cases named in `rerun` are measured again.
 *
 * @throws if any would stay that came from other hardware, other versions or another format.
 */
export function keptFigures(path: string, machine: Machine, rerun: string[]): Measured {
  if (!existsSync(path)) return { rows: [], limits: [] };
  const old = JSON.parse(readFileSync(path, 'utf8')) as Results;
  const facts = ({ hardware, versions }: Machine): Record<string, unknown> => ({
    processor: `${hardware.cores} × ${hardware.cpu}`,
    'huge-page mode': hardware.hugePages,
    ...versions,
  });
  const [before, now] = [facts(old), facts(machine)];
  const changed = Object.keys(before).find((key) => key in now && before[key] !== now[key]);
  const cause =
    old.version !== FORMAT_VERSION
      ? `format ${old.version}`
      : changed && `${changed} ${before[changed]}, and this is ${now[changed]}`;
  if (cause) throw new Error(`${path} has ${cause}; publish a whole run, with no filter`);
  return {
    rows: old.rows.filter((row) => !rerun.includes(titleOf(row))),
    limits: old.limits.filter((limit) => !rerun.includes(titleOfLimit(limit))),
  };
}

/** Puts figures in the order of `titles`, drops those of other cases, and summarises them. */
export function assemble(machine: Machine, titles: string[], ...parts: Measured[]): Results {
  const ordered = <T>(items: T[], title: (item: T) => string): T[] =>
    titles.flatMap((wanted) => items.filter((item) => title(item) === wanted));
  const rows = ordered<Row>(
    parts.flatMap((part) => part.rows),
    titleOf,
  );
  const limits = ordered(
    parts.flatMap((part) => part.limits),
    titleOfLimit,
  );
  const present = new Set([...rows.map(titleOf), ...limits.map(titleOfLimit)]);
  return {
    version: FORMAT_VERSION,
    date: new Date().toISOString(),
    ...machine,
    seconds: rows.length === 0 ? 0 : Math.min(...rows.map((row) => row.seconds)),
    missing: titles.filter((title) => !present.has(title)),
    summaries: summarize(rows),
    limits,
    rows,
  };
}

function rounded(_key: string, value: unknown): unknown {
  return typeof value === 'number' && !Number.isInteger(value)
    ? Number(value.toPrecision(4))
    : value;
}

/** Writes JSON with a line for each row, which keeps its diffs readable. */
export function writeResults(path: string, results: Results): void {
  const compact = (value: unknown): string => JSON.stringify(value, rounded);
  const fields = Object.entries(results).map(([key, value]) =>
    Array.isArray(value) && value.length > 0
      ? `  "${key}": [\n    ${value.map(compact).join(',\n    ')}\n  ]`
      : `  "${key}": ${compact(value)}`,
  );
  writeFileSync(path, `{\n${fields.join(',\n')}\n}\n`);
}
