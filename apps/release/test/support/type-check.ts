import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, tool } from './run.ts';

/** Compiles `files`, and every declaration that they reach, with a strict user's settings. */
export function typeCheck(project: string, files: Record<string, string>): Promise<string> {
  for (const [name, code] of Object.entries(files)) writeFileSync(join(project, name), code);
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', noEmit: true };
  const config = { compilerOptions, files: Object.keys(files) };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config));
  return run(project, [tool('tsc')]);
}

/** A module that imports each of `specifiers`. */
export function importing(specifiers: readonly string[]): string {
  return specifiers.map((specifier, i) => `export * as module${i} from '${specifier}';\n`).join('');
}
