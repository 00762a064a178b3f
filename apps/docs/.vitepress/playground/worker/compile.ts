import { inspect } from 'node-inspect-extracted';
import { transform } from 'sucrase';
import type { Failure } from '../messages.ts';

export type Require = (name: string) => object;
type Program = (require: Require, exports: object) => Promise<void>;

const LONGEST_MESSAGE = 2000;

/** Strips the types and turns imports into calls of `require`. Every line keeps its number. */
export async function compile(source: string): Promise<Program> {
  const { code } = transform(source, {
    transforms: ['typescript', 'imports'],
    disableESTransforms: true,
  });
  const text = `export default async (require, exports) => {${code}\n}`;
  const url = URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
  const module: { default: Program } = await import(/* @vite-ignore */ url);
  return module.default;
}

/** The program is the only blob in a stack. A syntax error has its place in `loc` instead. */
function lineOf(error: Error & { loc?: { line: number } }): number | undefined {
  const frame = /blob:\S+:(\d+):\d+/.exec(error.stack ?? '');
  return frame ? Number(frame[1]) : error.loc?.line;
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
