import { describe } from '@ndkit/ndarray-core/kernel';

/** A piece of index text, or a value that a template put between two pieces. */
export type Token =
  { readonly text: string } | { readonly text?: undefined; readonly value: unknown };

/** An ellipsis, a number, a name, or any other single character. */
const TOKEN = /\.\.\.|(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|[a-z_][\w.]*|\S/gi;

/** Splits the parts of a template. The values between them stay whole, whatever they hold. */
export function tokenize(parts: readonly string[], values: readonly unknown[]): Token[] {
  const tokens: Token[] = [];
  for (const [i, part] of parts.entries()) {
    for (const text of part.match(TOKEN) ?? []) tokens.push({ text });
    if (i < values.length) tokens.push({ value: values[i] });
  }
  return tokens;
}

export function describeToken(token: Token | undefined): string {
  if (token === undefined) return 'the end';
  return token.text === undefined ? `the value ${describe(token.value)}` : describe(token.text);
}
