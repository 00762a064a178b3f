import ts from 'typescript';
import { nodesOf, parse } from './promises.ts';

/** The names that code uses and does not declare. */
export function freeNames(code) {
  const names = [...nodesOf(parse(code))].filter(ts.isIdentifier);
  const isLabel = (id) => id.parent.name === id && !ts.isShorthandPropertyAssignment(id.parent);
  const isBinding = ({ parent }) =>
    ts.isVariableDeclaration(parent) || ts.isBindingElement(parent) || ts.isParameter(parent);
  const declared = names.filter((id) => isLabel(id) && isBinding(id)).map(({ text }) => text);
  const used = names.filter((id) => !isLabel(id)).map(({ text }) => text);
  return [...new Set(used)].filter((name) => !declared.includes(name));
}
