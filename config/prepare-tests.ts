import { buildKernels } from '../scripts/kernels/build-kernels.ts';
import { ensureVenv } from '../scripts/python/ensure-venv.ts';
import { withDependencies } from '../scripts/workspace.ts';

/** Makes `pnpm --filter NAME test` enough on its own. Under turbo all of this is already done. */
export default async function prepareTests(): Promise<void> {
  ensureVenv();
  for (const member of withDependencies(process.cwd())) await buildKernels(member);
}
