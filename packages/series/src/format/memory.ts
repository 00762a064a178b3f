import { checkChoice, checkOptions } from '@ndkit/ndarray-core/kernel';
import type { Index } from '../labels/labels.ts';

const UNITS = ['B', 'KB', 'MB', 'GB'] as const;

export interface MemoryOptions {
  /** Whether the labels count; by default they do. */
  index?: boolean;
  /** By default bytes. Each unit is 1,024 of the one before. */
  unit?: (typeof UNITS)[number];
}

export function memoryUsage(bytes: number, index: Index, options?: MemoryOptions): number {
  checkOptions('memoryUsage', options, ['index', 'unit']);
  const power = UNITS.indexOf(checkChoice('unit', options?.unit ?? 'B', UNITS));
  return (bytes + (options?.index === false ? 0 : index.nbytes)) / 1024 ** power;
}
