import arrays from './examples/arrays.ts?raw';
import fit from './examples/fit.ts?raw';
import histogram from './examples/histogram.ts?raw';
import terrain from './examples/terrain.ts?raw';
import weather from './examples/weather.ts?raw';

/** The examples by title. Drafts are stored under these titles. */
export const EXAMPLES: ReadonlyMap<string, string> = new Map([
  ['A million samples', histogram],
  ['Arrays and indexing', arrays],
  ['Fit a curve', fit],
  ['Walk over terrain', terrain],
  ['Group a table', weather],
  ['Blank page', ''],
]);
