import { isPrintable } from './ascii.ts';
import { DecodeError, ValueError } from './errors.ts';
import { allocate } from './memory.ts';
import { decodeUtf8, findInvalidUtf8, findLoneSurrogate } from './utf8.ts';

/**
 * What `decode` does with malformed UTF-8: throws, writes U+FFFD, leaves it out, or writes byte `b`
 * as the lone surrogate U+DC00 + `b`, which no well-formed text has (Python's `surrogateescape`).
 */
export type DecodePolicy = 'strict' | 'replace' | 'drop' | 'escape';

const ESCAPES = 0xdc00;

const hex = (byte: number): string => byte.toString(16).padStart(2, '0');

export function decode(bytes: Uint8Array, policy: DecodePolicy): string {
  const { length } = bytes;
  const whole = decodeUtf8(bytes, 0, length);
  if (policy === 'replace' || !whole.includes('\ufffd')) return whole;
  let text = '';
  for (let start = 0; ; ) {
    const at = findInvalidUtf8(bytes, start, length);
    if (at < 0) return text + decodeUtf8(bytes, start, length);
    if (policy === 'strict') {
      const message = `byte ${at} (0x${hex(bytes[at])}) is not UTF-8; decode with another policy`;
      throw new DecodeError(message, at);
    }
    if (at > start) text += decodeUtf8(bytes, start, at);
    if (policy === 'escape') text += String.fromCharCode(ESCAPES + bytes[at]);
    start = at + 1;
  }
}

/** Encodes as UTF-8; under `'escape'`, what `decode` escaped becomes its byte again. */
export function encode(text: string, policy: 'strict' | 'escape'): Uint8Array {
  const encoder = new TextEncoder();
  const replaced = encoder.encode(text);
  if (findLoneSurrogate(text) < 0) return replaced;
  const bytes = allocate(replaced.length);
  let [size, start] = [0, 0];
  for (const { index = 0 } of text.matchAll(/\p{Surrogate}/gu)) {
    const byte = text.charCodeAt(index) - ESCAPES;
    const isEscape = byte >= 0x80 && byte <= 0xff;
    if (policy === 'strict' || !isEscape) {
      const hint = isEscape ? "; { policy: 'escape' } restores the byte that it stands for" : '';
      throw new ValueError(`UTF-8 cannot hold the lone surrogate at index ${index}${hint}`);
    }
    size += encoder.encodeInto(text.slice(start, index), bytes.subarray(size)).written;
    bytes[size++] = byte;
    start = index + 1;
  }
  size += encoder.encodeInto(text.slice(start), bytes.subarray(size)).written;
  return bytes.slice(0, size);
}

/** Writes bytes as Python's `repr` does. */
export function literal(bytes: Uint8Array): string {
  const quote = bytes.includes(0x27) && !bytes.includes(0x22) ? '"' : "'";
  let text = '';
  for (const byte of bytes) {
    const character = String.fromCharCode(byte);
    const control = '\t\n\r'.indexOf(character);
    if (control >= 0) text += `\\${'tnr'[control]}`;
    else if (!isPrintable(byte)) text += `\\x${hex(byte)}`;
    else text += character === quote || character === '\\' ? `\\${character}` : character;
  }
  return `b${quote}${text}${quote}`;
}
