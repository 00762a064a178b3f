import { fileURLToPath } from 'node:url';
import { describe } from '@ndkit/ndarray-core/kernel';

/** The path that `caller` was given. Its form for bytes is in `bytesEntry`. */
export function toPath(caller: string, path: string | URL, bytesEntry = '@ndkit/npy'): string {
  if (path instanceof URL) return fileURLToPath(path);
  if (typeof path === 'string' && path !== '') return path;
  throw new TypeError(
    `${caller} takes a path or a file URL first; got ${describe(path)}. For bytes, import it from '${bytesEntry}'`,
  );
}
