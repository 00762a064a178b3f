import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { array } from '@ndkit/ndarray-core';
import { expectLikeNumpy, expectSame, forAll, numpy } from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { defaultRng, Generator, PCG64, PCG64DXSM, SeedSequence } from '../src/index.ts';
import { KINDS } from './calls.ts';

const naturals = fc.oneof(fc.nat(), fc.maxSafeNat(), fc.bigInt(0n, 2n ** 300n));
const entropies = fc.oneof(naturals, fc.array(naturals, { maxLength: 7 }));

describe('SeedSequence', () => {
  test("gives NumPy's pool, state and children", () =>
    forAll(
      fc.tuple(entropies, fc.array(naturals, { maxLength: 2 }), fc.integer({ min: 4, max: 9 })),
      ([entropy, spawnKey, poolSize]) =>
        expectLikeNumpy(
          () => {
            const s = new SeedSequence(entropy, { spawnKey, poolSize });
            const children = [...s.spawn(2), ...s.spawn(1)[0].spawn(1)];
            const states = [s.generateState(11), s.generateState(3, { dtype: 'uint64' })];
            return [s.pool, states, children.map((child) => child.pool), s.nChildrenSpawned];
          },
          `
        s = np.random.SeedSequence(entropy, spawn_key=spawnKey, pool_size=poolSize)
        children = [*s.spawn(2), *s.spawn(1)[0].spawn(1)]
        [s.pool, [s.generate_state(11), s.generate_state(3, 'u8')], [c.pool for c in children], s.n_children_spawned]`,
          { entropy, spawnKey, poolSize },
        ),
    ));

  test('takes arrays of every form', () => {
    const { pool } = new SeedSequence([1, 2]);
    for (const seed of [new Uint32Array([1, 2]), array([1n, 2n]), [[1], [2n]], 2 ** 33 + 1]) {
      expectSame(new SeedSequence(seed).pool, pool);
    }
  });

  test('takes entropy from the system, and shows it so that the run can be repeated', () => {
    const [a, b] = [new SeedSequence(), new SeedSequence(null)];
    expect(a.entropy).not.toBe(b.entropy);
    expect(defaultRng(a.entropy).random()).toBe(defaultRng(a).random());
  });

  test('survives JSON with its count of children', () =>
    forAll(entropies, (entropy) => {
      const [sequence] = new SeedSequence(entropy, { poolSize: 5 }).spawn(1);
      sequence.spawn(2);
      const restored = SeedSequence.fromJSON(JSON.stringify(sequence));
      expectSame(restored.spawn(1)[0].pool, sequence.spawn(1)[0].pool);
    }));

  test('opens version 1', () => {
    const text =
      '{"version":1,"entropy":"42","spawn_key":["3"],"pool_size":4,"n_children_spawned":2}';
    expect(JSON.stringify(SeedSequence.fromJSON(text))).toBe(text);
  });

  test.each([
    [() => defaultRng(-1), /must not be negative/],
    [() => defaultRng(1.5), /must be an integer; got 1.5/],
    [() => defaultRng('42'), /must be an integer; got '42'/],
    [() => defaultRng([1, undefined]), /got undefined/],
    [() => defaultRng(array([1.5])), /must hold integers/],
    [() => defaultRng(2 ** 60), /write it as a bigint/],
    [() => new SeedSequence(1, { poolSize: 3 }), /at least 4/],
    [() => new SeedSequence(1, { poolSize: 1e9 }), /at most 4096/],
    [() => new SeedSequence(1).spawn(1e9), /at most 1048576/],
    [() => new Generator(42), /takes a PCG64/],
  ])('%s is refused', (call, message) => expect(call).toThrow(message));
});

describe.each(Object.entries(KINDS))('%s', (kind, Kind) => {
  const make = `bits = np.random.${kind}(seed)\n`;

  test.each([1, 2])("passes NumPy's test set %i", async (set) => {
    const folder = await numpy('np.random.__path__[0]');
    const file = join(folder, `tests/data/${kind.toLowerCase()}-testset-${set}.csv`);
    const [seed, ...words] = readFileSync(file, 'utf8').match(/0x\w+/g).map(BigInt);
    expect(words).toHaveLength(1000);
    const bits = new Kind(seed);
    expect([bits.randomRaw(), ...bits.randomRaw({ size: 999 }).tolist({ bigint: true })]).toEqual(
      words,
    );
  });

  test('advances and jumps as NumPy does, dropping the spare bits', () =>
    forAll(
      fc.tuple(entropies, fc.bigInt(-(2n ** 130n), 2n ** 130n), fc.nat(5)),
      async ([seed, delta, jumps]) => {
        const bits = new Kind(seed);
        new Generator(bits).integers(9);
        expect([
          bits.jumped({ jumps }).toNumpy(),
          bits.jumped().toNumpy(),
          bits.advance(delta).toNumpy(),
        ]).toEqual(
          await numpy(
            `${make}np.random.Generator(bits).integers(9)\n[bits.jumped(jumps).state, bits.jumped().state, bits.advance(delta).state]`,
            { seed, delta, jumps },
          ),
        );
      },
      30,
    ));

  test('carries between the halves of states at their extremes', async () => {
    const halves = [0n, 2n ** 32n - 1n, 2n ** 64n - 2n ** 32n, 2n ** 64n - 1n];
    const states = halves.flatMap((low) =>
      halves.map((inc) => ({
        ...new Kind(0).toNumpy(),
        state: { state: (low << 64n) | low, inc: inc | 1n },
      })),
    );
    for (const state of states) {
      const bits = Object.assign(new Kind(), { state });
      const code = `${make}bits.state = state\nbits.random_raw(3)`;
      await expectLikeNumpy(() => bits.randomRaw({ size: 3 }), code, { seed: 0, state });
    }
  });

  test("spawns NumPy's children", () =>
    expectLikeNumpy(
      () => new Generator(new Kind(7)).spawn(3).map((child) => child.random()),
      `${make}[child.random() for child in np.random.Generator(bits).spawn(3)]`,
      { seed: 7 },
    ));

  test('a state goes to NumPy and back as JSON, spare bits included', async () => {
    const rng = new Generator(new Kind(3));
    rng.integers(9);
    const [draws, text] = await numpy(
      `import json\n${make}bits.state = json.loads(text)\n[np.random.Generator(bits).integers(9, size=4), json.dumps(bits.state, indent=1)]`,
      { seed: 0, text: rng.bitGenerator.toNumpyJson() },
    );
    expectSame(rng.integers(9, { size: 4 }), draws);
    for (const saved of [text, `\ufeff${text.replaceAll('\n', '\r\n')}\r\n`]) {
      expect(Object.assign(new Kind(), { state: saved }).state).toEqual(rng.bitGenerator.state);
    }
    expect(() => Object.assign(new Kind(), { state: JSON.parse(text) })).toThrow(/lost digits/);
  });
});

describe('a saved state', () => {
  test('holds the spare 32 bits of a word', () => {
    const rng = defaultRng(42);
    rng.integers(1000);
    const saved = JSON.parse(JSON.stringify(rng.bitGenerator));
    const next = rng.integers(1000, { size: 3 });
    expect(saved.has_uint32).toBe(1);
    rng.bitGenerator.state = saved;
    expectSame(rng.integers(1000, { size: 3 }), next);
  });

  test('of version 1 opens', () => {
    const rng = defaultRng();
    rng.bitGenerator.state =
      '{"version":1,"bit_generator":"PCG64","state":{"state":"274674114334540486603088602300644985544","inc":"332724090758049132448979897138935081983"},"has_uint32":0,"uinteger":0}';
    expect(rng.random()).toBe(0.7739560485559633);
  });

  const good = new PCG64(1).state;
  test.each([
    [{ ...good, version: 2 }, /version 2/],
    [new PCG64DXSM(1).state, /must be 'PCG64'; got 'PCG64DXSM'/],
    [{ ...good, state: { state: 2n ** 128n, inc: 1n } }, /from 0 to 2\^128 - 1/],
    [{ ...good, state: { state: '', inc: '1' } }, /state in a state/],
    [{ ...good, state: { state: '0', inc: '0' } }, /must be odd/],
    [{ ...good, uinteger: undefined }, /uinteger/],
    [JSON.stringify(good).slice(0, -9), /valid JSON/],
    [null, /must be an object/],
  ])('is refused when damaged, and changes nothing (%#)', (state, message) => {
    const bits = new PCG64(2);
    expect(() => Object.assign(bits, { state })).toThrow(message);
    expect(bits.state).toEqual(new PCG64(2).state);
  });
});

test('defaultRng returns a Generator as it is, and wraps a bit generator', () => {
  const rng = defaultRng(1);
  expect(defaultRng(rng)).toBe(rng);
  expect(defaultRng(rng.bitGenerator).bitGenerator).toBe(rng.bitGenerator);
});
