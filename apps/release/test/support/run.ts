import { execFile } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../../../../scripts/workspace.ts';

/** What npm, pnpm and vitest set for a script, apart from how to reach the registry. */
const OF_THIS_RUN =
  /^(npm_(?!config_.*(registry|proxy|cafile|userconfig|cache$))|NODE_(PATH|ENV|OPTIONS)$|PNPM_|INIT_CWD)/;

const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !OF_THIS_RUN.test(name)),
);

/** Without the workspace's tools, which a user does not have. */
const PATH = (process.env.PATH ?? '')
  .split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);

/** The path of one of the workspace's tools, such as pnpm. */
export const tool = (name: string): string => join(ROOT, 'node_modules/.bin', name);

/** Runs a command as a user's shell would, and gives what it printed. A failure throws with that. */
export async function run(
  cwd: string,
  [command, ...args]: readonly string[],
  env: NodeJS.ProcessEnv = {},
): Promise<string> {
  const options = { cwd, env: { ...userEnv, PATH, ...env }, maxBuffer: 2 ** 26 };
  try {
    return (await promisify(execFile)(command, args, options)).stdout;
  } catch (error) {
    const { message, stdout } = error as Error & { stdout: string };
    throw new Error(`${message}\n${stdout}`);
  }
}

/** Runs an ES module's text in Node, where it imports what is installed in `project`. */
export function evaluate(project: string, code: string): Promise<string> {
  return run(project, [process.execPath, '--input-type=module', '--eval', code]);
}
