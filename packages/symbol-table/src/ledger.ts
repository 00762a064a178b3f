import { componentsOf } from './components.ts';

/** The bytes from `start` up to `end` of a buffer. */
export interface Span {
  readonly buffer: ArrayBufferLike;
  readonly start: number;
  readonly end: number;
}

/** The memory behind a value. A view has all the storage that it keeps alive. */
export function spansOf(value: object): Span[] {
  return [...componentsOf(value)]
    .filter((part) => ArrayBuffer.isView(part))
    .map(({ buffer, byteOffset: start, byteLength }) => ({
      buffer,
      start,
      end: start + byteLength,
    }));
}

/** The distinct ranges of one buffer that are in use, each with its number of users. */
type Uses = Map<string, Span & { users: number }>;

function covered(uses: Uses): number {
  let [bytes, reached] = [0, 0];
  for (const { start, end } of [...uses.values()].sort((a, b) => a.start - b.start)) {
    bytes += Math.max(0, end - Math.max(start, reached));
    reached = Math.max(reached, end);
  }
  return bytes;
}

/** Counts the bytes that some span covers, however many do. */
export class Ledger {
  bytes = 0;
  private readonly buffers = new Map<ArrayBufferLike, Uses>();

  /** Adds the spans, or with -1 takes them away. */
  count(spans: readonly Span[], change: 1 | -1): void {
    for (const span of spans) {
      const uses: Uses = this.buffers.get(span.buffer) ?? new Map();
      const key = `${span.start}:${span.end}`;
      const users = (uses.get(key)?.users ?? 0) + change;
      this.bytes -= covered(uses);
      if (users > 0) uses.set(key, { ...span, users });
      else uses.delete(key);
      this.bytes += covered(uses);
      if (uses.size > 0) this.buffers.set(span.buffer, uses);
      else this.buffers.delete(span.buffer);
    }
  }
}

/** The bytes behind some values together. */
export function footprint(values: readonly object[]): number {
  const ledger = new Ledger();
  ledger.count(values.flatMap(spansOf), 1);
  return ledger.bytes;
}
