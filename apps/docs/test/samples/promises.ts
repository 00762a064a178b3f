import ts from 'typescript';

export const parse = (code) => ts.createSourceFile('sample.ts', code, ts.ScriptTarget.Latest, true);

export function* nodesOf(node) {
  yield node;
  for (const child of node.getChildren()) yield* nodesOf(child);
}

/** The comment that follows a statement on its line, or else the comment lines directly below. */
function commentAfter(statement) {
  const rest = statement.getSourceFile().text.slice(statement.end);
  const comment = /^ \/\/.*|^(\n *\/\/.*)+/.exec(rest)?.[0];
  return comment?.replace(/^ *\/\/ ?/gm, '').trim();
}

/**
 * Finds the statements whose comments promise a result. `rewrite` is given each expression and its
 * comment, and returns code for the value to compare, or nothing if the comment is prose. The new
 * code exports `seen`, the values of each of `promised`.
 */
export function recordPromises(code, rewrite) {
  const promised = [];
  let rewritten = '';
  let end = 0;
  for (const node of nodesOf(parse(code))) {
    if (!ts.isExpressionStatement(node) || node.getStart() < end) continue;
    const comment = commentAfter(node);
    const value = comment && rewrite(node.expression, comment);
    if (!value) continue;
    rewritten += `${code.slice(end, node.getStart())}$seen[${promised.length}].push(${value});`;
    end = node.end;
    promised.push(comment);
  }
  const head = `const $seen = [${promised.map(() => '[]')}]; export { $seen as seen };`;
  return { promised, head, body: rewritten + code.slice(end) };
}
