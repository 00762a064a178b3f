export { MultidimView } from './construct.ts';
export { type InterpnOptions, interpn } from './interpn.ts';
export type { Method } from './look-up.ts';
export type { InvalidValue, MultidimViewOptions } from './multidim-view.ts';
