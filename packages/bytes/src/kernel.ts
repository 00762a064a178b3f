// The routines on raw bytes that @ndkit/strings shares.
export { lowerAscii, titleAscii, upperAscii } from './ascii.ts';
export { Needle } from './needle.ts';
export { readFloat, readInteger } from './read-number.ts';
export { decodeUtf8, findInvalidUtf8, findLoneSurrogate } from './utf8.ts';
