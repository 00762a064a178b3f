import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { FORMAT_VERSION } from '../src/results.ts';
import { assemble, keptFigures, writeResults } from '../src/results-file.ts';
import { summarize } from '../src/summaries.ts';

/** A row in which the peer takes `ratio` times our time with reuse, and half that without. */
function row(work, peer, ratio, rest = {}) {
  const peerKind = peer.startsWith('NumPy') ? 'python' : 'js';
  const times = { peerTime: ratio, reuseTime: 1, plainTime: 2, seconds: 0.5 };
  return { suite: 's', work, size: 1e6, setting: 'one thread', peer, peerKind, ...times, ...rest };
}

const summary = (id, rows) => summarize(rows).find((item) => item.id === id);

test("a mean counts each one-thread case near 1e6 once, against the peer's fastest way", () => {
  const found = summary('numpy', [
    row('a', 'NumPy', 100),
    row('a', 'NumPy take', 0.25),
    row('b', 'NumPy', 9, { size: 999_999 }),
    row('b', 'numpy-ts', 0.01),
    row('small', 'NumPy', 1000, { size: 512 ** 2 }),
    row('threaded', 'NumPy', 1000, { setting: 'two threads, huge pages' }),
  ]);
  expect(found).toMatchObject({
    cases: 2,
    ratio: expect.closeTo(1.5),
    plainRatio: expect.closeTo(0.75),
    missed: true,
    losses: [{ work: 'a', peer: 'NumPy take', ratio: 0.25 }],
  });
});

test('one case at 1e4 or 1e6 that loses to a JS peer misses that floor', () => {
  const rows = [
    row('a', 'numpy-ts', 50),
    row('b', 'numpy-ts', 2, { size: 1e4 }),
    row('b', 'ndkit, one thread', 0.1, { peerKind: 'baseline' }),
    row('tiny', 'numpy-ts', 0.1, { size: 10 }),
  ];
  expect(summary('fastest-js', rows)).toMatchObject({ ratio: 2, missed: false });
  rows.push(row('b', 'scijs ndarray', 0.9, { size: 1e4 }));
  expect(summary('fastest-js', rows)).toMatchObject({ ratio: 0.9, cases: 2, missed: true });
});

const machine = { machine: '', hardware: { cpu: 'A', cores: 2 }, versions: { numpy: '2.4' } };

function published(titles, rows) {
  const folder = mkdtempSync(join(tmpdir(), 'ndkit-results-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'published.json');
  writeResults(path, assemble(machine, titles, { rows, limits: [] }));
  return path;
}

test('a filtered run replaces its own rows, and leaves none for a case that failed or is gone', () => {
  const names = ['rerun', 'kept', 'failed', 'gone'];
  const titles = names.map((name) => `s/${name}`);
  const path = published(
    titles,
    names.map((name) => row(name, 'NumPy', 2)),
  );
  const kept = keptFigures(path, machine, ['s/rerun', 's/failed']);
  const fresh = { rows: [row('rerun', 'NumPy', 8, { seconds: 0.1 })], limits: [] };
  const results = assemble(machine, titles.slice(0, 3), kept, fresh);
  expect(results.rows.map(({ work, peerTime }) => `${work} ${peerTime}`)).toEqual([
    'rerun 8',
    'kept 2',
  ]);
  expect(results).toMatchObject({ missing: ['s/failed'], seconds: 0.1 });
  expect(results.summaries[0].ratio).toBeCloseTo(4);
});

test('figures from another processor or another version of a peer are not mixed in', () => {
  const path = published(['s/a'], [row('a', 'NumPy', 2)]);
  const elsewhere = { ...machine, hardware: { cpu: 'B', cores: 2 } };
  expect(() => keptFigures(path, elsewhere, [])).toThrow('processor 2 × A, and this is 2 × B');
  expect(() => keptFigures(path, { ...machine, versions: { numpy: '3' } }, [])).toThrow(
    'numpy 2.4',
  );
});

test('the published figures are in the current format', () => {
  const file = JSON.parse(readFileSync(new URL('../published.json', import.meta.url), 'utf8'));
  expect(file.version).toBe(FORMAT_VERSION);
  expect(file.summaries.map(Object.keys)).toEqual(summarize(file.rows).map(Object.keys));
});
