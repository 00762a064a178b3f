import { borrowData, type NDArray } from '../array/ndarray.ts';
import { describeShape } from '../describe.ts';
import { readExact } from '../dtype/scalar.ts';
import { formatElements, formatScalar } from './format-elements.ts';
import { getPrintoptions, type PrintOptions } from './print-options.ts';

/** Stands, among the indices of an axis, for those that a summary leaves out. */
const GAP = -1;

/** The dtypes that Python's literals have, which a repr therefore does not name. */
const IMPLIED_DTYPES = ['bool', 'int64', 'float64', 'complex128'];

function shownIndices(
  { shape, size }: NDArray,
  { threshold, edgeitems }: PrintOptions,
): number[][] {
  const range = (start: number, length: number): number[] =>
    Array.from({ length }, (_, i) => start + i);
  const trailing = Math.max(edgeitems, 1);
  return shape.map((length) =>
    size > threshold && length > 2 * edgeitems
      ? [...range(0, edgeitems), GAP, ...range(length - trailing, trailing)]
      : range(0, length),
  );
}

/** Joins words into lines of at most `width` characters, counting the `indent` of each. */
function wrap(words: readonly string[], separator: string, indent: string, width: number): string {
  let text = '';
  let line = indent;
  for (const [i, word] of words.entries()) {
    if (i > 0) line += separator;
    if (i > 0 && line.length + word.length > width) {
      text += `${line.trimEnd()}\n`;
      line = indent;
    }
    line += word;
  }
  return (text + line).slice(indent.length);
}

/** Writes `a` in brackets, for a place where `margin` characters come before it on the line. */
export function formatArray(
  a: NDArray,
  options: PrintOptions,
  separator = ' ',
  margin = 0,
): string {
  const data = borrowData(a);
  if (a.size === 0) return '[]';
  const shown = shownIndices(a, options);
  const positions = shown.reduce(
    (starts, indices, axis) =>
      starts.flatMap((start) =>
        indices.flatMap((i) => (i === GAP ? [] : start + i * a.strides[axis])),
      ),
    [a.offset],
  );
  const values = positions.map((position) => readExact(data, a.info, position));
  const words = formatElements(values, a.info, options);
  if (a.ndim === 0) return words[0].trimStart();
  const mark = separator.trimEnd();
  // A line keeps room for a separator or a closing bracket, and for those of the outer axes.
  const width = options.linewidth - (a.ndim - 1) - Math.max(mark.length, 1);
  let next = 0;
  const block = (axis: number): string => {
    const inner = a.ndim - 1 - axis;
    const indent = ' '.repeat(margin + axis + 1);
    const parts = shown[axis].map((i) =>
      i === GAP ? '...' : inner ? block(axis + 1) : words[next++],
    );
    return `[${inner ? parts.join(mark + '\n'.repeat(inner) + indent) : wrap(parts, separator, indent, width)}]`;
  };
  return block(0);
}

/** NumPy's `str`. */
export function formatStr(a: NDArray): string {
  if (a.ndim > 0) return formatArray(a, getPrintoptions());
  return formatScalar(readExact(borrowData(a), a.info, a.offset), a.info);
}

/** NumPy's `repr`. */
export function formatRepr(a: NDArray, options = getPrintoptions()): string {
  const { linewidth, threshold } = options;
  const opening = 'array(';
  const body = formatArray(a, { ...options, linewidth: linewidth - 1 }, ', ', opening.length);
  const notes: string[] = [];
  if (a.size === 0 ? a.ndim > 1 : a.size > threshold) notes.push(`shape=${describeShape(a.shape)}`);
  if (a.size === 0 || !IMPLIED_DTYPES.includes(a.dtype)) notes.push(`dtype=${a.dtype}`);
  if (notes.length === 0) return `${opening}${body})`;
  const [start, end] = [`${opening}${body},`, `${notes.join(', ')})`];
  const fits = start.length - start.lastIndexOf('\n') + end.length <= linewidth;
  return start + (fits ? ' ' : `\n${' '.repeat(opening.length)}`) + end;
}

/** The repr, or why there is none: looking at an array in a log or a debugger must never throw. */
export function formatForConsole(a: NDArray): string {
  try {
    return formatRepr(a);
  } catch (error) {
    return `array(<${(error as Error).message}>, shape=${describeShape(a.shape)}, dtype=${a.dtype})`;
  }
}
