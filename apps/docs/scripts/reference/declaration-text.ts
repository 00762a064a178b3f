import ts from 'typescript';

/** Source text without its comments, its `export` and the indentation of its place. */
function tidy(node: ts.Node, end = node.end): string {
  const file = node.getSourceFile();
  const start = node.getStart();
  const line = file.text.slice(file.text.lastIndexOf('\n', start) + 1, start);
  return file.text
    .slice(start, end)
    .replaceAll(`\n${/^ */.exec(line)?.[0]}`, '\n')
    .replace(/\s*\/\*\*.*?\*\//gs, '')
    .replace(/^(export |async )+/, '')
    .replace(/[\s;]+$/, '');
}

/** A signature as it is written, under the name that it is exported by. */
export function signatureText(name: string, { declaration }: ts.Signature): string {
  if (!declaration || ts.isJSDocSignature(declaration)) return `${name}()`;
  const body = 'body' in declaration ? declaration.body : undefined;
  const text = tidy(declaration, declaration.type?.end ?? body?.pos);
  return name + text.slice(text.search(/[<(]/));
}

/** Spells out an alias that comes to a few strings, since `keyof Table` tells a reader nothing. */
function literalsText(alias: ts.Symbol, checker: ts.TypeChecker): string | undefined {
  const type = checker.getDeclaredTypeOfSymbol(alias);
  if (!type.isUnion() || !type.types.every((each) => each.isStringLiteral())) return undefined;
  const literals = type.types.map(({ value }) => `'${value}'`);
  literals.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  return `type ${alias.name} = ${literals.join(' | ')}`;
}

/** A class or an interface up to its members, a whole alias, or a value with its type. */
export function declarationText(symbol: ts.Symbol, checker: ts.TypeChecker): string {
  const [node] = symbol.declarations ?? [];
  if (node && (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node))) {
    const isCallable = node.members.some(ts.isCallSignatureDeclaration);
    return tidy(node, isCallable ? node.end : node.members.pos - 1);
  }
  if (node && ts.isTypeAliasDeclaration(node)) return literalsText(symbol, checker) ?? tidy(node);
  const written = (node as ts.HasType | undefined)?.type;
  const type = written ? tidy(written) : checker.typeToString(checker.getTypeOfSymbol(symbol));
  return `${symbol.name}${symbol.flags & ts.SymbolFlags.Optional ? '?' : ''}: ${type}`;
}
