import { expect, test } from 'vitest';
import { kernelModule } from '../src/kernel.ts';

// (module (func (export "f") (result i32) i32.const 42))
const ANSWER = '0061736d010000000105016000017f03020100070501016600000a06010400412a0b';

test('a module in base64, as packages of the first release embed it, still loads', () => {
  expect(kernelModule(Buffer.from(ANSWER, 'hex').toString('base64'))().f()).toBe(42);
});
