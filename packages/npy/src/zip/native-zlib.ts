/** The runtime's own zlib, where there is one, reached without an import that a bundler would follow. */
export function nativeZlib(): typeof import('node:zlib') | undefined {
  return globalThis.process?.getBuiltinModule?.('node:zlib');
}
