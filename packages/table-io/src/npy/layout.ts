// The fields that a .npy header's `descr` lays out in each element.
import { ValueError } from '@ndkit/ndarray-core';
import { describe, dtypeInfo } from '@ndkit/ndarray-core/kernel';
import { type Literal, parseDescr } from '@ndkit/npy/kernel';

const MAX_COLUMNS = 2 ** 16;

export interface Member {
  readonly name: string;
  /** A type string, such as `'<U8'`. */
  readonly type: string;
  readonly offset: number;
}

export interface Layout {
  readonly members: readonly Member[];
  readonly itemsize: number;
}

const ESCAPES: Partial<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

function unescapePython(name: string): string {
  return name.replace(/\\(x..|u.{4}|U000.{5}|.)/g, (_, code: string) =>
    code.length > 1
      ? String.fromCodePoint(Number.parseInt(code.slice(1), 16) || 0xfffd)
      : (ESCAPES[code] ?? code),
  );
}

function widthOf(type: string): number {
  const [, kind, count] = /^[<>|=]?([SUVMmfc])(\d+)/.exec(type) ?? [];
  return kind ? Number(count) * (kind === 'U' ? 4 : 1) : dtypeInfo(parseDescr(type).dtype).itemsize;
}

export function checkColumnCount(count: number): void {
  if (count > MAX_COLUMNS)
    throw new ValueError(`this makes ${count} columns; the limit is ${MAX_COLUMNS}`);
}

/** Nested records become `outer.inner`, and the elements of a subarray `name[0]`, `name[1]`. */
export function layoutOf(descr: Literal | undefined): Layout {
  if (typeof descr === 'string')
    return { members: [{ name: '', type: descr, offset: 0 }], itemsize: widthOf(descr) };
  if (!Array.isArray(descr)) throw new ValueError(`the header has the dtype ${describe(descr)}`);
  const members: Member[] = [];
  let itemsize = 0;
  for (const entry of descr) {
    const [label, type, shape = []] = Array.isArray(entry) ? entry : [];
    // A field with a title is labelled (title, name).
    const name = Array.isArray(label) ? label[1] : label;
    const count = [shape].flat().reduce<number>((product, length) => product * Number(length), 1);
    if (typeof name !== 'string' || !(count >= 0))
      throw new ValueError(`the header has the field ${describe(entry)}`);
    const inner = layoutOf(type);
    // Padding has no name.
    const repeats = name === '' || inner.members.length === 0 ? 0 : count;
    checkColumnCount(members.length + repeats * inner.members.length);
    for (let k = 0; k < repeats; k++) {
      const outer = unescapePython(name) + ([shape].flat().length > 0 ? `[${k}]` : '');
      for (const member of inner.members) {
        const offset = itemsize + k * inner.itemsize + member.offset;
        members.push({ ...member, name: member.name ? `${outer}.${member.name}` : outer, offset });
      }
    }
    itemsize += count * inner.itemsize;
  }
  return { members, itemsize };
}
