import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { blocksOf, pages } from './samples/markdown.ts';
import { recordPromises } from './samples/promises.ts';
import { typeChecker } from './samples/type-check.ts';
import { writeSample } from './samples/write-sample.ts';

const blocks = pages.flatMap(blocksOf);
const samples = blocks.filter(({ info }) => info === 'ts' || info === 'ts no-run');

const squeeze = (text) => text.replace(/\s+/g, '');

/** Runs a sample. Gives what its comments say that it prints, and what those calls printed. */
async function run({ name, code }) {
  const { promised, head, body } = recordPromises(code, (call) =>
    call.expression?.getText() === 'console.log'
      ? `$format(${call.arguments.map((argument) => argument.getText())})`
      : undefined,
  );
  const log = vi.spyOn(console, 'log').mockReturnValue();
  onTestFinished(() => log.mockRestore());
  const prelude = `import { format as $format } from 'node:util'; ${head}`;
  const { seen } = await import(writeSample('run', name, `${prelude}\n${body}`));
  return { promised: promised.map(squeeze), printed: seen.map((lines) => squeeze(lines.join(''))) };
}

test('no block escapes the checks under another label', () => {
  const known = ['ts', 'ts no-run', 'ts core-file', 'sh', 'json', 'text'];
  expect(blocks.filter(({ info }) => !known.includes(info))).toEqual([]);
});

test('only the sample that needs another machine is not run', () => {
  const notRun = samples.filter(({ info }) => info === 'ts no-run');
  expect(notRun.map(({ name }) => name.split(':')[0])).toEqual(['packages/cluster/README.md']);
});

describe('type-checks', () => {
  const wrong = {
    name: 'wrong',
    code: "import { sum } from '@ndkit/ndarray-core'; sum([1]).item();",
  };
  const files = new Map(
    [wrong, ...samples].map(({ name, code }) => [name, writeSample('types', name, code)]),
  );
  const errorsOf = typeChecker([...files.values()], { noUnusedLocals: true });

  test.each(samples.map(({ name }) => name))('%s', (name) => {
    expect(errorsOf(files.get(name))).toEqual([]);
  });

  test('but not a wrong sample', () => {
    expect(errorsOf(files.get('wrong'))).toEqual([
      expect.stringContaining("'item' does not exist"),
    ]);
  });
});

describe('prints what its comments say', () => {
  const runnable = samples.filter(({ info }) => info === 'ts');

  test.each(runnable.map((sample) => [sample.name, sample]))('%s', async (_, sample) => {
    const { promised, printed } = await run(sample);
    expect(promised).not.toHaveLength(0);
    expect(printed).toEqual(promised);
  });

  test('but not where comments are swapped, or a line is never reached', async () => {
    const code = 'console.log(1); // 2\nconsole.log(2);\n// 1\nif (false) console.log(3); // 3';
    expect(await run({ name: 'wrong', code })).toEqual({
      promised: ['2', '1', '3'],
      printed: ['1', '2', ''],
    });
  });
});
