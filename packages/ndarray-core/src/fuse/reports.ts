import {
  type ErrorCategory,
  type ErrorSettings,
  handleFlags,
  seterr,
  seterrcall,
} from '@ndkit/errstate';
import type { Step } from './step.ts';

/** Reports the flags of a step as its call would have: under the error state of that moment. */
export function report({ name, flags, modes, callback }: Step): void {
  if (flags === 0) return;
  const [currentModes, currentCallback] = [seterr(modes), seterrcall(callback)];
  try {
    handleFlags(flags, name);
  } finally {
    seterr(currentModes);
    seterrcall(currentCallback);
  }
}

/** Tells whether `modes` make some error throw, leaving out those that `except` makes throw too. */
export function raises(modes: ErrorSettings, except?: ErrorSettings): boolean {
  const categories = Object.keys(modes) as ErrorCategory[];
  return categories.some((name) => modes[name] === 'raise' && except?.[name] !== 'raise');
}

/** Tells whether `modes` make some error throw, or hand it to a callback or a log that may. */
export function mayThrow(modes: ErrorSettings): boolean {
  return Object.values(modes).some((mode) => mode === 'raise' || mode === 'call' || mode === 'log');
}
