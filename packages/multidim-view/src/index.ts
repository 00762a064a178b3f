export { type InterpnOptions, interpn } from './interpn.ts';
export type { Method } from './look-up.ts';
export { type InvalidValue, MultidimView, type MultidimViewOptions } from './multidim-view.ts';
