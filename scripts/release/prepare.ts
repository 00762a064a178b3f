// Builds the package `ndkit` when npm installs this repository from a git URL or a folder.
import { execSync } from 'node:child_process';

const STEPS = [
  'npm run --silent setup -- --filter=ndkit --filter="./packages/*" --ignore-scripts --config.confirmModulesPurge=false',
  'turbo run build --filter="./packages/*" --output-logs=errors-only',
  'tsx scripts/release/assemble-root.ts',
];

// pnpm runs `prepare` too, whenever a contributor installs the workspace.
if (process.env.npm_config_user_agent?.startsWith('npm/')) {
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1' };
  for (const step of STEPS) execSync(step, { stdio: 'inherit', env });
}
