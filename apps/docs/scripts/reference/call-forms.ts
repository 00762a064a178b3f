import ts from 'typescript';

interface Parameter {
  name: string;
  isOptional: boolean;
  type: ts.Type;
}

const alternatives = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);

function elementsOf(tuple: ts.TupleTypeReference, checker: ts.TypeChecker): Parameter[] {
  const { elementFlags, labeledElementDeclarations } = tuple.target;
  return checker.getTypeArguments(tuple).map((type, i) => ({
    name:
      (elementFlags[i] & ts.ElementFlags.Variable ? '...' : '') +
      (labeledElementDeclarations?.[i]?.name.getText() ?? 'args'),
    isOptional: (elementFlags[i] & ts.ElementFlags.Optional) !== 0,
    type,
  }));
}

/** The parameters of a signature: several lists where it spreads a union of tuples. */
function parameterLists(signature: ts.Signature, checker: ts.TypeChecker): Parameter[][] {
  const fixed: Parameter[] = [];
  for (const symbol of signature.parameters) {
    const node = symbol.valueDeclaration as ts.ParameterDeclaration;
    const declared = checker.getTypeOfSymbol(symbol);
    const type = checker.getBaseConstraintOfType(declared) ?? declared;
    const name = ts.isIdentifier(node.name) ? symbol.name : 'options';
    if (node.dotDotDotToken) {
      return alternatives(type).map((rest) => [
        ...fixed,
        ...(checker.isTupleType(rest)
          ? elementsOf(rest as ts.TupleTypeReference, checker)
          : [{ name: `...${name}`, isOptional: false, type: rest }]),
      ]);
    }
    fixed.push({ name, isOptional: checker.isOptionalParameter(node), type });
  }
  return [fixed];
}

/** How to call a function, as in `take(a, indices, options?)`. Overloads merge where they can. */
export function callForms(
  name: string,
  signatures: readonly ts.Signature[],
  checker: ts.TypeChecker,
): string[] {
  const lists = signatures.flatMap((signature) => parameterLists(signature, checker));
  const forms: Parameter[][] = [];
  for (const list of lists.sort((a, b) => b.length - a.length)) {
    const form = forms.find((longer) => list.every((p) => longer.some((q) => q.name === p.name)));
    if (!form) forms.push(list);
    for (const p of form ?? []) {
      p.isOptional ||= list.find((q) => q.name === p.name)?.isOptional ?? true;
    }
  }
  const show = (p: Parameter): string => p.name + (p.isOptional && p.name[0] !== '.' ? '?' : '');
  return forms.map((form) => `${name}(${form.map(show).join(', ')})`);
}

/** The properties that the `options` of any of the signatures may have. */
export function optionsOf(
  signatures: readonly ts.Signature[],
  checker: ts.TypeChecker,
): ts.Symbol[] {
  const properties = signatures
    .flatMap((signature) => parameterLists(signature, checker).flat())
    .filter(({ name }) => name === 'options')
    .flatMap(({ type }) => alternatives(type))
    .filter((type) => type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))
    .flatMap((type) => checker.getPropertiesOfType(type));
  const byName = new Map<string, ts.Symbol>();
  for (const property of properties) {
    const known = byName.get(property.name);
    if (!known?.getDocumentationComment(checker).length) byName.set(property.name, property);
  }
  return [...byName.values()];
}
