import { entryPointsOf, listPublished } from '../../.vitepress/workspace.ts';
import { readApi } from '../../scripts/reference/read-api.ts';

/** Read once for all the test files, since it takes seconds. */
export const api = await readApi(listPublished().flatMap(entryPointsOf));
