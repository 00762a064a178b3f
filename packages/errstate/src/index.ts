export { setReportBarrier } from './barrier.ts';
export { type ErrorCategory, type ErrorMode, type ErrorSettings, FLAGS } from './categories.ts';
export { FloatingPointError, ValueError } from './errors.ts';
export { type ErrstateOptions, errstate, errstateDepth } from './errstate.ts';
export { handle, handleFlags, isWatched } from './handle.ts';
export {
  getbufsize,
  geterr,
  geterrcall,
  type SeterrOptions,
  setbufsize,
  seterr,
  seterrcall,
} from './settings.ts';
export type { ErrorCallback, ErrorLog } from './state.ts';
export { RuntimeWarning, setWarningHandler, type WarningHandler, warn } from './warnings.ts';
