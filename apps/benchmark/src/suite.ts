import { readdirSync } from 'node:fs';
import type { Case } from './case.ts';

/** What a file in `suites/` exports. */
export interface Suite {
  cases: Case[];
}

export const SUITE_NAMES: string[] = readdirSync(new URL('suites', import.meta.url))
  .map((file) => file.replace('.ts', ''))
  .sort();

export const loadSuite = (name: string): Promise<Suite> => import(`./suites/${name}.ts`);
