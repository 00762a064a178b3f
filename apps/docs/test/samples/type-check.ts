import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../../.vitepress/workspace.ts';

const { config } = ts.readConfigFile(join(ROOT, 'config/tsconfig.base.json'), ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
const paths = { '@ndkit/testkit': [join(ROOT, 'packages/testkit/src/index.ts')] };

/** Gives a function that lists the type errors of any of `files`, under our strict settings. */
export function typeChecker(files, moreOptions = {}) {
  const program = ts.createProgram(files, { ...options, paths, ...moreOptions });
  return (file) => {
    const source = program.getSourceFile(file);
    return [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ].map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  };
}
