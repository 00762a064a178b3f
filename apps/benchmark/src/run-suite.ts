// Measures some cases of one suite. Its arguments are the suite, the seconds, and their titles.
import { send } from './child.ts';
import { measure } from './measure.ts';
import { loadSuite } from './suite.ts';
import { titleOf } from './summaries.ts';

const [suite, seconds, ...titles] = process.argv.slice(2);

for (const definition of (await loadSuite(suite)).cases) {
  const title = titleOf({ suite, work: definition.name });
  if (!titles.includes(title)) continue;
  await send({ kind: 'begin', title });
  try {
    await send({ kind: 'rows', rows: await measure(suite, definition, Number(seconds)) });
  } catch (error) {
    await send({ kind: 'failure', title, reason: (error as Error).message });
  }
}
