import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import type { Case } from './case.ts';
import { measure, type Row } from './measure.ts';
import { TABLE_HEAD, tableRow } from './report.ts';

const { positionals: filters, values } = parseArgs({
  allowPositionals: true,
  options: { seconds: { type: 'string', default: '0.5' } },
});
const seconds = Number(values.seconds);
if (!(seconds > 0)) throw new Error(`--seconds must be a positive number; got ${values.seconds}`);

// These pin OpenBLAS to older instructions on some machines, which would slow NumPy.
delete process.env.OPENBLAS_CORETYPE;
delete process.env.OPENBLAS_L2_SIZE;

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const isWanted = (title: string): boolean =>
  filters.length === 0 || filters.some((filter) => title.includes(filter));

const cases: Case[] = [];
for (const file of readdirSync(here('suites')).sort()) {
  const suite = (await import(`./suites/${file}`)) as { cases: Case[] };
  cases.push(...suite.cases.filter(({ name }) => isWanted(`${file.replace('.ts', '')}/${name}`)));
}
const limits = ['temporaries', 'large-array', 'cluster'].filter((name) =>
  isWanted(`limits/${name}`),
);
if (cases.length + limits.length === 0) throw new Error(`no case matches ${filters.join(' or ')}`);

const machine = `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`;
console.log(`${machine}\nReuse and Plain are peer time ÷ ours, with and without scope.\n`);
if (cases.length > 0) console.log(TABLE_HEAD);
const rows: Row[] = [];
for (const definition of cases) {
  const measured = await measure(definition, seconds).catch((error: Error) => {
    console.error(`${definition.name} failed: ${error.message}`);
    process.exitCode = 1;
    return [];
  });
  for (const row of measured) console.log(tableRow(row));
  rows.push(...measured);
}

// Each in a process of its own, so that the memory that it reports is its own.
for (const name of limits) {
  console.log();
  execFileSync(process.execPath, [...process.execArgv, here(`limits/${name}.ts`)], {
    stdio: 'inherit',
  });
}

writeFileSync(here('../results.json'), `${JSON.stringify({ machine, seconds, rows }, null, 2)}\n`);
console.log(
  `\nFloors missed: ${rows.filter((row) => row.missed).length}. JSON: apps/benchmark/results.json`,
);
