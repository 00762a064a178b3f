// index   = [entry {',' entry} [',']]
// entry   = '...' | operand | [operand] ':' [operand] [':' [operand]]
// operand = name | list | ['-' | '+'] (number | value) ['j']
// list    = '[' [operand {',' operand} [',']] ']'
import { IndexError, NDArray } from '@ndkit/ndarray-core';
import { checkRank, describe } from '@ndkit/ndarray-core/kernel';
import { ELLIPSIS, type Index } from './index-type.ts';
import { Slice } from './slice.ts';
import { describeToken, type Token, tokenize } from './tokenize.ts';

export interface Parsed {
  /** No string is left among them but the ellipsis. */
  readonly entries: Index[];
  /** Whether a number was written as a float, such as `2.0`, which its value cannot tell. */
  readonly hasFloat: boolean;
}

const NAMES: Record<string, boolean | null> = {
  None: null,
  null: null,
  newaxis: null,
  'np.newaxis': null,
  True: true,
  true: true,
  False: false,
  false: false,
};

class Parser {
  hasFloat = false;
  private readonly parts: readonly string[];
  private readonly tokens: Token[];
  private next = 0;

  constructor(parts: readonly string[], values: readonly unknown[]) {
    this.parts = parts;
    this.tokens = tokenize(parts, values);
  }

  /** Reads items between commas, up to the text `closer` or, without one, to the end. */
  sequence(item: () => unknown, closer?: string): unknown[] {
    const closes = (): boolean => (closer ? this.accept(closer) : this.next === this.tokens.length);
    const items: unknown[] = [];
    while (!closes()) {
      items.push(item());
      if (closes()) break;
      if (!this.accept(',')) this.fail(closer ? `',' or '${closer}'` : "','");
    }
    return items;
  }

  entry(): unknown {
    if (this.accept(ELLIPSIS)) return ELLIPSIS;
    const start = this.sees(':') ? null : this.operand(0);
    if (!this.accept(':')) return start;
    const stop = this.bound();
    return new Slice(start, stop, this.accept(':') ? this.bound() : null);
  }

  private bound(): unknown {
    const omitted = this.next === this.tokens.length || this.sees(':') || this.sees(',');
    return omitted ? null : this.operand(0);
  }

  private operand(depth: number): unknown {
    if (this.accept('[')) {
      checkRank(depth + 1);
      return this.sequence(() => this.operand(depth + 1), ']');
    }
    const sign = this.accept('-') ? -1 : this.accept('+') ? 1 : undefined;
    const value = this.atom();
    const imaginary = this.accept('j');
    if (sign === undefined && !imaginary) return value;
    const number = value instanceof NDArray && value.ndim === 0 ? value.item() : value;
    if (typeof number !== 'number' && typeof number !== 'bigint') {
      throw new TypeError(`a sign or a j goes only with a number; got ${describe(value)}`);
    }
    const signed = sign === -1 ? -number : number;
    return imaginary ? { re: 0, im: Number(signed) } : signed;
  }

  private atom(): unknown {
    const token = this.tokens[this.next] ?? this.fail('an index');
    if (token.text === undefined) {
      if (typeof token.value === 'string') {
        throw new TypeError(
          `a value in an index template is never read as syntax; got the string ${describe(token.value)}`,
        );
      }
      this.next++;
      return token.value;
    }
    const { text } = token;
    const isName = Object.hasOwn(NAMES, text);
    if (!isName && !/^\.?\d/.test(text)) this.fail('an index');
    this.next++;
    if (isName) return NAMES[text];
    if (/\D/.test(text)) this.hasFloat = true;
    else if (Number(text) > Number.MAX_SAFE_INTEGER && text.length <= 20) return BigInt(text);
    return Number(text);
  }

  private sees(text: string): boolean {
    return this.tokens[this.next]?.text === text;
  }

  private accept(text: string): boolean {
    const seen = this.sees(text);
    if (seen) this.next++;
    return seen;
  }

  private fail(expected: string): never {
    const found = describeToken(this.tokens[this.next]);
    throw new IndexError(
      `cannot read the index ${describe(this.parts.join('{}'))}: expected ${expected}, found ${found}`,
    );
  }
}

/** Reads an index in Python's syntax, from the parts of a template and the values between them. */
export function parse(parts: readonly string[], values: readonly unknown[] = []): Parsed {
  const parser = new Parser(parts, values);
  const entries = parser.sequence(() => parser.entry()) as Index[];
  return { entries, hasFloat: parser.hasFloat };
}
