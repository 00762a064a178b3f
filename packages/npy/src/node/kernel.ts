// The file handling that @ndkit/table-io shares.
export { readAll, readFile } from './read-file.ts';
export { replaceFile } from './replace-file.ts';
export { toPath } from './to-path.ts';
