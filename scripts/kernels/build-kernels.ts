import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Member } from '../workspace.ts';
import { type Compiled, compile } from './compile.ts';

// All modules share one memory, so each is given its own place for constants. The regions end at
// 16 MiB, where the engine's scratch space starts.
const MODULE_BYTES = 32 * 1024;
const MODULES_PER_REGION = 32;
const REGIONS = 16;

const BUILD_SCRIPTS = ['build-kernels.ts', 'compile.ts'].map((name) =>
  fileURLToPath(new URL(name, import.meta.url)),
);

/** Hashes a kernel, all that it imports, and all else that decides the output. */
function fingerprint(entry: string, dataStart: number): string {
  const hash = createHash('sha256').update(`${dataStart}`);
  for (const script of BUILD_SCRIPTS) hash.update(readFileSync(script));
  const files = new Set([entry]);
  for (const file of files) {
    const source = readFileSync(file, 'utf8');
    hash.update(source);
    for (const [, path] of source.matchAll(/from '(\.[^']+)'/g)) {
      files.add(resolve(dirname(file), `${path}.ts`));
    }
  }
  return hash.digest('hex').slice(0, 16);
}

/**
 * Writes bytes as printable ASCII, for `decodeWasm` in the core. Unlike base64 it spells a byte the
 * same way wherever it stands, so gzip finds the repeats in the code and leaves a third less.
 */
function encodeWasm(wasm: Uint8Array): string {
  const spell = (byte: number): string =>
    ['', '%', '&'][Math.floor(byte / 86)] + String.fromCharCode(40 + (byte % 86));
  return Array.from(wasm, spell).join('');
}

function wrap(name: string, loader: string, { wasm, signatures }: Compiled): string {
  const identifier = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return `import { type KernelModule, kernelModule } from '${loader}';

type Exports = {
${signatures.map((signature) => `  ${signature}`).join('\n')}
};

export const ${identifier}Kernels: KernelModule<Exports> = /* @__PURE__ */ kernelModule(
  ${JSON.stringify(encodeWasm(wasm))},
);
`;
}

/**
 * Turns each `kernels/NAME.ts` of a package into `src/generated/NAME.ts`, which embeds the Wasm and
 * exports it as `nameKernels`. Modules that are up to date are skipped.
 */
export async function buildKernels({ directory, manifest }: Member): Promise<void> {
  if (!existsSync(join(directory, 'kernels'))) return;
  const files = readdirSync(join(directory, 'kernels'))
    .filter((file) => file.endsWith('.ts'))
    .sort();
  const region = manifest.ndkit?.kernelRegion;
  if (region === undefined || region >= REGIONS) {
    throw new Error(
      `${manifest.name} has kernels, so it needs an ndkit.kernelRegion below ${REGIONS}`,
    );
  }
  if (files.length > MODULES_PER_REGION) {
    throw new Error(`${manifest.name} has more than ${MODULES_PER_REGION} kernel modules`);
  }
  const isCore = manifest.name === '@ndkit/ndarray-core';
  const loader = isCore ? '../engine/kernel-module.ts' : '@ndkit/ndarray-core/kernel';

  mkdirSync(join(directory, 'src/generated'), { recursive: true });
  for (const [position, file] of files.entries()) {
    const dataStart = (region * MODULES_PER_REGION + position) * MODULE_BYTES;
    const hash = fingerprint(join(directory, 'kernels', file), dataStart);
    const header = `// Generated from kernels/${file} (${hash}). Do not edit.\n`;
    const target = join(directory, 'src/generated', file);
    if (existsSync(target) && readFileSync(target, 'utf8').startsWith(header)) continue;

    // Address 0 is AssemblyScript's null, so constants start a little after the module's place.
    const compiled = await compile(
      directory,
      `kernels/${file}`,
      dataStart + 16,
      dataStart + MODULE_BYTES,
    );
    writeFileSync(target, header + wrap(file.replace(/\.ts$/, ''), loader, compiled));
  }
}
