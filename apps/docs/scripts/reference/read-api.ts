import { join } from 'node:path';
import {
  Application,
  type Context,
  Converter,
  type DeclarationReflection,
  type Reflection,
} from 'typedoc';
import type ts from 'typescript';
import { DOCS, type EntryPoint } from '../../.vitepress/workspace.ts';

/** TypeDoc's model of the packages, and the way back from it to the compiler's. */
export interface Api {
  /** One for each entry point, under its name. */
  modules: DeclarationReflection[];
  symbols: Map<Reflection, ts.Symbol>;
  checker: ts.TypeChecker;
}

/** Reads the exports and their comments. A broken `{@link}` or an unknown tag is an error. */
export async function readApi(entryPoints: EntryPoint[]): Promise<Api> {
  const app = await Application.bootstrap({
    entryPoints: entryPoints.map(({ file }) => file.replaceAll('\\', '/')),
    tsconfig: join(DOCS, 'tsconfig.reference.json'),
    name: 'ndkit',
    readme: 'none',
    skipErrorChecking: true,
    disableSources: true,
    excludeExternals: true,
    excludeInternal: true,
    excludeProtected: true,
    preservedTypeAnnotationTags: ['@throws'],
    validation: { notExported: false },
    // Types are shown as they are written. Expanding those that promote dtypes takes minutes.
    maxTypeConversionDepth: -1,
  });
  const symbols = new Map<Reflection, ts.Symbol>();
  let checker: ts.TypeChecker | undefined;
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context: Context, made: Reflection) => {
    checker = context.checker;
    const symbol = context.getSymbolFromReflection(made);
    if (!symbol) return;
    symbols.set(made, symbol);
    if (!made.parent?.isProject()) return;
    const source = symbol.valueDeclaration?.getSourceFile().fileName;
    made.name = entryPoints.find(({ file }) => join(source ?? '') === file)?.name ?? made.name;
  });
  const project = await app.convert();
  if (project) app.validate(project);
  if (!project?.children || !checker || app.logger.hasErrors() || app.logger.hasWarnings()) {
    throw new Error('TypeDoc found the faults above');
  }
  return { modules: project.children, symbols, checker };
}
