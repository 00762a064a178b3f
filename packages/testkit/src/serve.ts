import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

/** A folder, or contents by path, as in `{ '/index.html': '…' }`. */
type Files = string | Record<string, string | Uint8Array>;

/** A running server. Its `url` has no final slash. */
export interface Site {
  url: string;
  close(): Promise<void>;
}

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

async function contentOf(files: Files, path: string): Promise<string | Uint8Array | undefined> {
  if (typeof files !== 'string') return files[path];
  return readFile(join(files, path)).catch(() => undefined);
}

/**
 * Serves files on a free loopback port, with `headers` on every response. As on a static host,
 * `/a` also finds `/a.html` and `/a/index.html`.
 *
 * @example
 * const site = await serve('dist', { headers: { 'Cross-Origin-Opener-Policy': 'same-origin' } });
 */
export async function serve(
  files: Files,
  { headers = {} }: { headers?: Record<string, string> } = {},
): Promise<Site> {
  const server = createServer(async (request, response) => {
    // Parsing resolves every `..`, so the path stays inside the folder.
    const { pathname } = new URL(`http://127.0.0.1${request.url}`);
    for (const path of [pathname, `${pathname}.html`, pathname.replace(/\/?$/, '/index.html')]) {
      const content = await contentOf(files, path);
      if (content === undefined) continue;
      const type = TYPES[extname(path)] ?? 'application/octet-stream';
      response.writeHead(200, { 'Content-Type': type, ...headers }).end(content);
      return;
    }
    // Chromium asks for an icon unprompted, and would log a 404 as the page's error.
    response.writeHead(pathname === '/favicon.ico' ? 204 : 404, headers).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close(): Promise<void> {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
