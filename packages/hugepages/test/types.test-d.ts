import { expectTypeOf } from 'vitest';
import { enableHugePages } from '../src/index.ts';

const { enabled, reason } = enableHugePages();
expectTypeOf(enabled).toEqualTypeOf<boolean>();
if (!enabled) expectTypeOf(reason).toEqualTypeOf<string>();
