import { evaluate } from './run.ts';

/** Imports each specifier in `project`, and gives the message of every one that fails. */
export async function failedImports(
  project: string,
  specifiers: readonly string[],
): Promise<Record<string, string>> {
  const code = `
    const failed = {};
    for (const specifier of ${JSON.stringify(specifiers)}) {
      await import(specifier).catch((error) => (failed[specifier] = error.message));
    }
    console.log(JSON.stringify(failed));`;
  return JSON.parse(await evaluate(project, code));
}

/** Matches Node's error for a missing package, if it is one of `names`. */
export function missingOneOf(names: readonly string[]): RegExp {
  return new RegExp(`^Cannot find package '(${names.join('|')})' imported from`);
}
