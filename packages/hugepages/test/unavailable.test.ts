import { setAllocator } from '@ndkit/ndarray-core';
import { expect, test, vi } from 'vitest';

/** A Linux process whose kernel files and koffi are the given ones. */
function linux(files: Record<string, string>, koffi = (): unknown => undefined) {
  const readFileSync = (path: string) => {
    const name = path.split('/').at(-1);
    if (name in files) return files[name];
    throw new Error('ENOENT');
  };
  const getBuiltinModule = () => ({ readFileSync, createRequire: () => koffi });
  return { platform: 'linux', getBuiltinModule };
}

function missing(): never {
  throw new Error("Cannot find module 'koffi'\nRequire stack: ...");
}

const refusing = () => ({ load: () => ({ func: () => () => -1 }), errno: () => 22 });

test.each([
  ['a browser', undefined, /need Node on Linux/],
  ["a bundler's stand-in for process", { env: {} }, /need Node on Linux/],
  ['macOS', { ...linux({}), platform: 'darwin' }, /need Linux, and this is darwin/],
  ['mode never', linux({ enabled: 'always madvise [never]\n' }), /set to never in \/sys/],
  ['a process without them', linux({ status: 'THP_enabled:\t0\n' }), /off for this process/],
  ['no koffi', linux({}, missing), /^koffi could not be loaded: Cannot find module 'koffi'$/],
  ['a kernel that refuses', linux({}, refusing), /refuses .*errno 22/],
])('%s gets a reason, and keeps its allocator', async (_, fake, reason) => {
  // A copy of its own, which has not yet found that huge pages work here.
  const { enableHugePages, disableHugePages } = await import('../src/enable.ts?unavailable');
  const mine = (bytes: number) => new ArrayBuffer(bytes);
  setAllocator(mine);
  vi.stubGlobal('process', fake);
  const status = enableHugePages();
  disableHugePages();
  vi.unstubAllGlobals();
  expect(status).toEqual({ enabled: false, reason: expect.stringMatching(reason) });
  expect(setAllocator(null)).toBe(mine);
});
