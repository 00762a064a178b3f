import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

// The declarations name `Disposable`, which a user's `lib` may lack.
const BANNER = '/// <reference lib="esnext.disposable" />\n';

const OPTIONS: ts.CompilerOptions = {
  noEmit: false,
  // Checking is the `typecheck` task's work, and costs several times as much as emitting.
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: resolve('src'),
  outDir: resolve('dist'),
};

function fail(diagnostics: readonly ts.Diagnostic[]): never {
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

/**
 * Writes to `dist` the declarations of `entries`, and of each source file that those refer to, for
 * the package in the working directory. Internal members stay, since code that builds on `/kernel`
 * uses them.
 */
export function emitDeclarations(entries: readonly string[]): void {
  const config = ts.getParsedCommandLineOfConfigFile('tsconfig.json', OPTIONS, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: (diagnostic) => fail([diagnostic]),
  }) as ts.ParsedCommandLine;
  const sources = new Set(entries.map((entry) => resolve(entry)));
  const program = ts.createProgram([...sources], config.options);

  for (const source of sources) {
    const { diagnostics } = program.emit(program.getSourceFile(source), (path, text) => {
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (fileName.startsWith('.')) sources.add(resolve(dirname(source), fileName));
      }
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, BANNER + text.replace(/(['"]\.\.?\/[\w./-]+)\.ts(?=['"])/g, '$1.js'));
    });
    if (diagnostics.length > 0) fail(diagnostics);
  }
}
