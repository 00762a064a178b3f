import { ValueError } from '@ndkit/ndarray-core';
import { describe } from '@ndkit/ndarray-core/kernel';

/** A Python value of the kinds found in a header. Tuples and lists both become arrays. */
export type Literal = string | number | boolean | null | Literal[] | Map<Literal, Literal>;

const MAX_DEPTH = 32;

/** One token: a string, an integer (Python 2 wrote `3L`), a name, or any other character. */
const TOKEN =
  /[ \t\r\n]*(u?'(?:[^'\\\n]|\\.)*'|u?"(?:[^"\\\n]|\\.)*"|[-+]?\d+L?|\w+|[^ \t\r\n]|$)/y;

/** Reads a Python literal without evaluating anything. Escapes in strings are left as written. */
export function parseLiteral(text: string): Literal {
  let token = '';
  let end = 0;

  function advance(): string {
    const previous = token;
    TOKEN.lastIndex = end;
    token = (TOKEN.exec(text) as RegExpExecArray)[1];
    end = TOKEN.lastIndex;
    return previous;
  }

  function unexpected(): ValueError {
    const found = token === '' ? 'end' : describe(token);
    return new ValueError(
      `cannot parse the header: unexpected ${found} at character ${end - token.length}`,
    );
  }

  function accept(expected: string): boolean {
    if (token !== expected) return false;
    advance();
    return true;
  }

  function items<Item>(closer: string, item: () => Item): Item[] {
    const found: Item[] = [];
    while (!accept(closer)) {
      found.push(item());
      if (!accept(',') && token !== closer) throw unexpected();
    }
    return found;
  }

  function entry(depth: number): [Literal, Literal] {
    const key = value(depth);
    if (!accept(':')) throw unexpected();
    return [key, value(depth)];
  }

  function value(depth: number): Literal {
    if (depth > MAX_DEPTH) throw new ValueError('cannot parse the header: it is nested too deeply');
    if (accept('{')) return new Map(items('}', () => entry(depth + 1)));
    if (accept('(')) return items(')', () => value(depth + 1));
    if (accept('[')) return items(']', () => value(depth + 1));
    if (accept('True')) return true;
    if (accept('False')) return false;
    if (accept('None')) return null;
    if (/^[-+]?\d+L?$/.test(token)) return Number.parseInt(advance(), 10);
    if (/^u?['"]./s.test(token)) return advance().replace(/^u/, '').slice(1, -1);
    throw unexpected();
  }

  advance();
  const result = value(0);
  if (token !== '') throw unexpected();
  return result;
}
