import { existsSync, readFileSync } from 'node:fs';

const MODE_FILE = '/sys/kernel/mm/transparent_hugepage/enabled';

export const hasHugePages =
  existsSync(MODE_FILE) &&
  !readFileSync(MODE_FILE, 'utf8').includes('[never]') &&
  !/THP_enabled:\s*0/.test(readFileSync('/proc/self/status', 'utf8'));
