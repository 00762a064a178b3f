import { describe, isPlainObject } from '@ndkit/ndarray-core/kernel';
import { PythonWriter, toPlainPython } from './convert/to-python.ts';
import type { Address } from './embed/c-api.ts';
import type { Runtime } from './runtime/runtime.ts';

interface Snippet {
  source: string;
  variables: object;
  isTemplate: boolean;
}

/** In a template, a generated name stands for each value: no value ever becomes source text. */
function toSnippet(code: string | TemplateStringsArray, rest: readonly unknown[]): Snippet {
  if (typeof code === 'string') {
    const [variables = {}] = rest;
    if (isPlainObject(variables)) return { source: code, variables, isTemplate: false };
    throw new TypeError(
      `variables must be an object of names and values; got ${describe(variables)}`,
    );
  }
  if (!Array.isArray(code?.raw)) {
    throw new TypeError(`code must be a string or a template; got ${describe(code)}`);
  }
  const names = rest.map((_, i) => `_ndkit_${i}_`);
  const variables = Object.fromEntries(names.map((name, i) => [name, rest[i]]));
  return { source: String.raw(code, ...names), variables, isTemplate: true };
}

/** Runs statements or an expression, given as text and variables or as a template. Needs the GIL. */
export function execute(
  runtime: Runtime,
  mode: 'exec' | 'eval',
  code: string | TemplateStringsArray,
  rest: readonly unknown[],
): Address {
  const { source, variables, isTemplate } = toSnippet(code, rest);
  const writer = new PythonWriter(runtime);
  return runtime.apply(
    '_ndkit.execute',
    ...[source, mode, isTemplate, Object.keys(variables)].map((v) => toPlainPython(runtime, v)),
    ...Object.values(variables).map((value) => writer.write(value)),
  );
}
