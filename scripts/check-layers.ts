// Fails unless every package imports only from lower layers, and only what it declares.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { listPublished, type Member, ROOT } from './workspace.ts';

const published = listPublished();
const layerOf = (name: string): number =>
  published.find(({ manifest }) => manifest.name === name)?.manifest.ndkit?.layer ?? NaN;

function importProblem({ directory, manifest }: Member, file: string, specifier: string): string {
  if (specifier.startsWith('.')) {
    const target = relative(directory, resolve(dirname(file), specifier));
    return target.startsWith('..') ? 'which is outside its package' : '';
  }
  if (specifier.startsWith('node:')) {
    const isNodeOnly =
      manifest.ndkit?.nodeOnly || /^src[\\/]node\b/.test(relative(directory, file));
    return isNodeOnly ? '' : 'but only src/node, or a package with ndkit.nodeOnly, may use Node';
  }
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  if (!(name in { ...manifest.dependencies, ...manifest.peerDependencies })) {
    return 'which its package.json does not declare';
  }
  const isAllowed = !name.startsWith('@ndkit/') || layerOf(name) < layerOf(manifest.name);
  return isAllowed ? '' : 'which is not in a lower layer';
}

function* problemsOf(member: Member): Generator<string> {
  const { directory, manifest } = member;
  if (Number.isNaN(layerOf(manifest.name))) yield `${manifest.name} has no ndkit.layer`;
  const region = manifest.ndkit?.kernelRegion;
  const owner = published.find((other) => other.manifest.ndkit?.kernelRegion === region);
  if (region !== undefined && owner !== member) {
    yield `${manifest.name} has the ndkit.kernelRegion of ${owner?.manifest.name}`;
  }
  for (const name of readdirSync(join(directory, 'src'), { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.ts')) continue;
    const file = join(directory, 'src', name);
    for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
      const problem = importProblem(member, file, fileName);
      if (problem) yield `${relative(ROOT, file)} imports ${fileName}, ${problem}`;
    }
  }
}

const problems = published.flatMap((member) => [...problemsOf(member)]);
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
