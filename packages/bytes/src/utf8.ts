let decoder: TextDecoder | undefined;

/** Decodes `bytes[start:end]`, with U+FFFD for what is malformed. A byte order mark stays. */
export function decodeUtf8(bytes: Uint8Array, start: number, end: number): string {
  decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
  const part = bytes.subarray(start, end);
  // Browsers refuse to decode shared memory.
  return decoder.decode(part.buffer instanceof ArrayBuffer ? part : new Uint8Array(part));
}

/** The length of the well-formed sequence that a byte above 0x7f starts, or 0: Unicode, table 3-7. */
function sequenceLength(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at];
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (lead < 0xc2 || lead > 0xf4 || at + length > end) return 0;
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (bytes[at + 1] < least || bytes[at + 1] > most) return 0;
  for (let k = 2; k < length; k++) if (bytes[at + k] >> 6 !== 2) return 0;
  return length;
}

/** The first byte of `bytes[start:end]` that is not part of well-formed UTF-8, or -1. */
export function findInvalidUtf8(bytes: Uint8Array, start: number, end: number): number {
  for (let at = start; at < end; ) {
    const length = bytes[at] < 0x80 ? 1 : sequenceLength(bytes, at, end);
    if (length === 0) return at;
    at += length;
  }
  return -1;
}

/** The index of the first surrogate without its partner, which UTF-8 cannot hold, or -1. */
export function findLoneSurrogate(text: string): number {
  return text.search(/\p{Surrogate}/u);
}
