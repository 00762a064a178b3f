import { join } from './memory.ts';
import { splitAt } from './split.ts';

const TAB = 0x09;
const NEWLINE = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;

/** How many bytes at the start of `line` pass `test`. */
function leading(line: Uint8Array, test: (byte: number, i: number) => boolean): number {
  const stop = line.findIndex((byte, i) => !test(byte, i));
  return stop < 0 ? line.length : stop;
}

const indentOf = (line: Uint8Array): number =>
  leading(line, (byte) => byte === SPACE || byte === TAB);

function isBlank(line: Uint8Array): boolean {
  return indentOf(line) === line.length - Number(line.at(-1) === RETURN);
}

function withoutMargin(lines: Uint8Array[]): Uint8Array[] {
  let margin: Uint8Array | undefined;
  for (const line of lines.filter((each) => !isBlank(each))) {
    const sofar: Uint8Array = margin ?? line.subarray(0, indentOf(line));
    margin = sofar.subarray(
      0,
      leading(sofar, (byte, i) => byte === line[i]),
    );
  }
  return lines.map((line) => line.subarray(isBlank(line) ? indentOf(line) : margin?.length));
}

/** A copy without up to `columns` spaces a line, or if that is 0, without the common margin. */
export function dedent(text: Uint8Array, columns: number, ignoreFirst: boolean): Uint8Array {
  const newline = Uint8Array.of(NEWLINE);
  const lines = splitAt(text, newline, -1, false);
  const kept = lines.splice(0, Number(ignoreFirst));
  const moved =
    columns > 0
      ? lines.map((line) =>
          line.subarray(leading(line, (byte, i) => byte === SPACE && i < columns)),
        )
      : withoutMargin(lines);
  return join(kept.concat(moved), newline);
}
