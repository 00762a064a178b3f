import { describe } from '@ndkit/ndarray-core/kernel';

export function checkText(name: string, value: unknown): string {
  if (typeof value === 'string' && value !== '') return value;
  throw new TypeError(`${name} must be a string that is not empty; got ${describe(value)}`);
}
