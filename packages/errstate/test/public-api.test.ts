import { expect, test } from 'vitest';
import * as api from '../src/index.ts';

test('the exports are pinned', () => {
  expect(Object.keys(api).sort().join(' ')).toBe(
    'FLAGS FloatingPointError RuntimeWarning ValueError errstate errstateDepth getbufsize geterr geterrcall handle handleFlags isWatched setReportBarrier setWarningHandler setbufsize seterr seterrcall warn',
  );
});
