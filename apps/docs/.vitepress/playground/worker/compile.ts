import { inspect } from 'node-inspect-extracted';
import { transform } from 'sucrase';
import type { Failure } from '../messages.ts';

export type Require = (name: string) => object;
type Program = (require: Require, exports: object) => Promise<void>;

const AsyncFunction = (async () => {}).constructor;

/** The lines that the language puts above the body of a function made from text. */
const HEADER_LINES = 2;
const LONGEST_MESSAGE = 2000;

/** Strips the types and turns imports into calls of `require`. Every line keeps its number. */
export function compile(source: string): Program {
  const { code } = transform(source, {
    transforms: ['typescript', 'imports'],
    disableESTransforms: true,
  });
  return AsyncFunction('require', 'exports', `${code}\n//# sourceURL=your-program.ts`) as Program;
}

/** A syntax error has its place in `loc`, and any other in its stack. */
function lineOf(error: Error & { loc?: { line: number } }): number | undefined {
  const frame = /your-program\.ts:(\d+)/.exec(error.stack ?? '');
  return frame ? Number(frame[1]) - HEADER_LINES : error.loc?.line;
}

/** Describes whatever a program threw. */
export function toFailure(thrown: unknown): Failure {
  const isError = thrown instanceof Error;
  const text = isError ? `${thrown.name}: ${thrown.message}` : `Uncaught ${inspect(thrown)}`;
  return {
    kind: 'failure',
    text: text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}…` : text,
    line: isError ? lineOf(thrown) : undefined,
  };
}
