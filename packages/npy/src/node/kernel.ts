// The file handling that the other @ndkit packages share.
export { readAll, readFile } from './read-file.ts';
export { replaceFile } from './replace-file.ts';
export { toPath } from './to-path.ts';
