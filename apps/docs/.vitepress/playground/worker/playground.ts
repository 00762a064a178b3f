// What a program imports from 'playground'.
export { bars, dots, image, line } from '../../chart/layers.ts';
export { plot } from './plot.ts';
export { readFile } from './read-file.ts';
