// Prints one line of JSON, with a digest of the bits of each result. It must be equal everywhere.
import { seterr } from '@ndkit/errstate';
import { arrayCases } from './arrays.ts';
import { coreCases } from './core.ts';
import { type Cases, digest } from './digest.ts';
import { randomCases } from './random.ts';
import { speedCases } from './speed.ts';
import { tableCases } from './tables.ts';

const SUITES: Record<string, Cases> = {
  core: coreCases,
  arrays: arrayCases,
  random: randomCases,
  tables: tableCases,
  speed: speedCases,
};

seterr({ all: 'ignore' });
const digests: Record<string, string> = {};
for (const [suite, cases] of Object.entries(SUITES)) {
  for (const [name, compute] of Object.entries(cases)) {
    digests[`${suite}: ${name}`] = await digest(await compute());
  }
}
console.log(JSON.stringify(digests));
