import type { Send } from '../messages.ts';

/** A program's link to the page. It is filled in when the program imports `playground`. */
export const page: { files: Map<string, File>; send?: Send } = { files: new Map() };
