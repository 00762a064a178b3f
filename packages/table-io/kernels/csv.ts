// The two passes over every byte of a CSV file. Each sees a window of it, with spaces after its end.

const LF = 10;
const CR = 13;
const SPACE = 32;

// @inline
function equalTo(bytes: v128, byte: i32): v128 {
  return i8x16.eq(bytes, i8x16.splat(<i8>byte));
}

/**
 * Looks at `n` bytes, and past a last CR at the next. Returns four times the number of
 * line endings, plus 2 if there is a zero byte, plus 1 if there is one that is not ASCII.
 */
export function survey(text: usize, n: usize): i32 {
  let endings = 0;
  let least = i8x16.splat(-1);
  let seen = i8x16.splat(0);
  for (const end = text + n; text < end; text += 16) {
    const bytes = v128.load(text);
    const loneReturns = v128.andnot(equalTo(bytes, CR), equalTo(v128.load(text, 1), LF));
    endings += popcnt(i8x16.bitmask(v128.or(equalTo(bytes, LF), loneReturns)));
    least = i8x16.min_u(least, bytes);
    seen = v128.or(seen, bytes);
  }
  return 4 * endings + (i8x16.all_true(least) ? 0 : 2) + (i8x16.bitmask(seen) ? 1 : 0);
}

/** A bit for each of 16 bytes that is a separator, a quote or part of a line ending. */
// @inline
function marksAt(text: usize, sep: i32, quote: i32): u64 {
  const bytes = v128.load(text);
  const endings = v128.or(equalTo(bytes, LF), equalTo(bytes, CR));
  return <u64>i8x16.bitmask(v128.or(endings, v128.or(equalTo(bytes, sep), equalTo(bytes, quote))));
}

/** Whether a row that starts here is surely neither blank nor a comment. */
// @inline
function startsPlainly(row: usize, sep: i32, comment: i32): bool {
  const first = <i32>load<u8>(row);
  return first > SPACE && first !== sep && first !== comment;
}

/**
 * Splits up to `most` rows as `Scanner.readRow` does, and returns their number. It stops at the first
 * that is not plain: `width` cells, quoted only from their first byte, and ended before `end`.
 * Bounds are addresses plus `shift`; after those of the last row comes the start of the next.
 */
// biome-ignore format: the window, then the dialect, then the result
export function splitRows(
  text: usize, end: usize, shift: usize,
  sep: i32, quote: i32, comment: i32, width: i32,
  bounds: usize, most: i32,
): i32 {
  let rows = 0;
  let cells = 0;
  let isQuoted = false;
  // A quote may open at the start of a cell, or at once after one that closed.
  let opening = text;
  store<usize>(bounds, text + shift);
  if (!startsPlainly(text, sep, comment)) return 0;
  for (; text < end; text += 64) {
    let marks = marksAt(text, sep, quote) | (marksAt(text + 16, sep, quote) << 16);
    marks |= (marksAt(text + 32, sep, quote) << 32) | (marksAt(text + 48, sep, quote) << 48);
    for (; marks !== 0; marks &= marks - 1) {
      const at = text + <usize>ctz(marks);
      const byte = <i32>load<u8>(at);
      if (byte === quote) {
        if (!isQuoted && at !== opening) return rows;
        isQuoted = !isQuoted;
        opening = at + 1;
        continue;
      }
      // The LF of a CRLF lies before the row.
      if (isQuoted || at < opening) continue;
      opening = at + 1;
      cells++;
      store<usize>(bounds + 4 * <usize>cells, opening + shift);
      if (byte === sep) continue;
      if (cells !== width || opening === end) return rows;
      if (byte === CR && load<u8>(opening) === LF) opening++;
      bounds += 4 * <usize>(width + 1);
      store<usize>(bounds, opening + shift);
      cells = 0;
      if (++rows === most || !startsPlainly(opening, sep, comment)) return rows;
    }
  }
  return rows;
}
