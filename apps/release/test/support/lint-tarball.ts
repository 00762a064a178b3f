import { readFileSync } from 'node:fs';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';

/** The packages are ES modules only, with `exports`: the profile that attw calls `esm-only`. */
const UNSUPPORTED = ['node10', 'node16-cjs'];

/** Gives the errors and warnings of publint and are-the-types-wrong. */
export async function lintTarball(path: string, entrypoints: string[]): Promise<string[]> {
  const bytes = new Uint8Array(readFileSync(path));
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' });
  const analysis = await checkPackage(createPackageFromTarballData(bytes), { entrypoints });
  if (!analysis.types) return ['it has no types'];
  const problems = analysis.problems.filter((problem) => {
    if ('resolutionKind' in problem) return !UNSUPPORTED.includes(problem.resolutionKind);
    return !('resolutionOption' in problem && UNSUPPORTED.includes(problem.resolutionOption));
  });
  return [
    ...messages.map((message) => formatMessage(message, pkg) ?? message.code),
    ...problems.map((problem) => JSON.stringify(problem)),
  ];
}
