import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

export interface Compiled {
  wasm: Uint8Array;
  /** One TypeScript method signature for each exported function. */
  signatures: string[];
}

/**
 * AssemblyScript writes `@inline` on functions, where TypeScript tools reject a decorator. Kernels
 * write `// @inline` instead, and it is uncommented here.
 */
function readSource(name: string, baseDir: string): string | null {
  const path = resolve(baseDir, name);
  if (!existsSync(path)) return null;
  return readFileSync(path, 'utf8').replace(/^( *)\/\/ @inline$/gm, '$1@inline');
}

/** Compiles one AssemblyScript module, with its constants in `[dataStart, dataEnd)`. */
export async function compile(
  directory: string,
  entry: string,
  dataStart: number,
  dataEnd: number,
): Promise<Compiled> {
  const { default: asc } = await import('assemblyscript/asc');
  const outputs = new Map<string, Uint8Array | string>();
  const flags = [
    ...['--baseDir', directory, '--outFile', 'out.wasm', '--bindings', 'raw'],
    ...[
      '--optimizeLevel',
      '3',
      '--shrinkLevel',
      '0',
      '--noAssert',
      '--uncheckedBehavior',
      'always',
    ],
    ...['--enable', 'simd', '--runtime', 'stub', '--use', 'abort='],
    ...['--importMemory', '--noExportMemory', '--memoryBase', `${dataStart}`],
  ];
  const { error, stderr } = await asc.main([entry, ...flags], {
    readFile: readSource,
    writeFile: (name, contents) => void outputs.set(name, contents),
    transforms: [
      {
        afterCompile(module: DataSegments): void {
          checkDataFits(module, dataEnd);
        },
      } as never,
    ],
  });
  if (error) throw new Error(`${entry}: ${error.message}\n${stderr}`);

  const declarations = String(outputs.get('out.d.ts'));
  return {
    wasm: outputs.get('out.wasm') as Uint8Array,
    signatures: [...declarations.matchAll(/export function (.+;)/g)].map((match) => match[1]),
  };
}

interface DataSegments {
  emitText(): string;
}

function checkDataFits(module: DataSegments, dataEnd: number): void {
  const segments = module.emitText().matchAll(/\(data \S+ \(i32\.const (\d+)\) "(.*)"\)/g);
  for (const [, offset, text] of segments) {
    const end = Number(offset) + text.replace(/\\([0-9a-f]{2}|.)/g, '.').length;
    if (end > dataEnd) {
      throw new Error(`its constants need ${end - dataEnd} bytes more than a module may have`);
    }
  }
}
