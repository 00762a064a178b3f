import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { type Message, runChild } from './child.ts';
import { describeMachine } from './machine.ts';
import { Progress } from './progress.ts';
import { limitLine, summaryLine, TABLE_HEAD, tableRow } from './report.ts';
import { assemble, keptFigures, type Measured, writeResults } from './results-file.ts';
import { loadSuite, SUITE_NAMES } from './suite.ts';
import { summarize, titleOf } from './summaries.ts';

const LIMITS = ['limits/temporaries', 'limits/large-array', 'limits/cluster'];
const RESULTS = fileURLToPath(new URL('../results.json', import.meta.url));
const PUBLISHED = fileURLToPath(new URL('../published.json', import.meta.url));

const { positionals: filters, values } = parseArgs({
  allowPositionals: true,
  options: { seconds: { type: 'string', default: '0.5' }, publish: { type: 'boolean' } },
});
const seconds = Number(values.seconds);
if (!(seconds > 0)) throw new Error(`--seconds must be a positive number; got ${values.seconds}`);

// These pin OpenBLAS to older instructions on some machines, which would slow NumPy.
delete process.env.OPENBLAS_CORETYPE;
delete process.env.OPENBLAS_L2_SIZE;

const titles: string[] = [];
for (const suite of SUITE_NAMES) {
  const { cases } = await loadSuite(suite);
  titles.push(...cases.map(({ name }) => titleOf({ suite, work: name })));
}
titles.push(...LIMITS);
const wanted = titles.filter(
  (title) => filters.length === 0 || filters.some((filter) => title.includes(filter)),
);
if (wanted.length === 0) throw new Error(`no case matches ${filters.join(' or ')}`);

const machine = describeMachine();
const measured: Measured = { rows: [], limits: [] };
const isPartial = wanted.length < titles.length;
const kept = values.publish && isPartial ? [keptFigures(PUBLISHED, machine, wanted)] : [];
const progress = new Progress(wanted.length);

function receive(group: string, message: Message): void {
  progress.clear();
  if (message.kind === 'begin') progress.begin(message.title);
  else if (message.kind === 'rows') {
    measured.rows.push(...message.rows);
    for (const row of message.rows) console.log(tableRow(row));
  } else if (message.kind === 'limit') {
    const { work, figures } = message;
    const missed = figures.some(({ value, ceiling = Infinity }) => value > ceiling);
    const limit = { name: group.replace('limits/', ''), work, figures, missed };
    measured.limits.push(limit);
    console.log(`\n${limitLine(limit)}`);
  } else {
    console.error(`${message.title} failed: ${message.reason}`);
    process.exitCode = 1;
  }
}

/** Saves after every process, so that an interrupted run leaves what it had measured. */
async function run(group: string, script: string, args: string[] = []): Promise<void> {
  if (!(await runChild(script, args, (message) => receive(group, message)))) {
    receive(group, { kind: 'failure', title: group, reason: 'its process ended early' });
  }
  writeResults(RESULTS, assemble(machine, titles, measured));
}

console.log(`${machine.machine}
Reuse and Plain are peer time ÷ ours, with and without scope. Copy is a plain copy's time ÷ ours.`);
if (wanted.some((title) => !LIMITS.includes(title))) console.log(`\n${TABLE_HEAD}`);
for (const suite of SUITE_NAMES) {
  const chosen = wanted.filter((title) => title.startsWith(`${suite}/`));
  if (chosen.length > 0) await run(suite, 'run-suite.ts', [suite, `${seconds}`, ...chosen]);
}
for (const title of wanted.filter((title) => LIMITS.includes(title))) {
  progress.begin(title);
  await run(title, `${title}.ts`);
}

const summaries = summarize(measured.rows);
if (summaries.length > 0) console.log(`\n${summaries.map(summaryLine).join('\n')}`);
if (values.publish) writeResults(PUBLISHED, assemble(machine, titles, ...kept, measured));
const missed = [...measured.rows, ...measured.limits, ...summaries].filter((item) => item.missed);
console.log(
  `\nFloors missed: ${missed.length}. Took ${progress.elapsed}. ` +
    `JSON: apps/benchmark/${values.publish ? 'published' : 'results'}.json`,
);
