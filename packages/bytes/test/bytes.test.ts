import { expectLikeNumpy, forAll, numpy } from '@ndkit/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Bytes, DecodeError, IndexError, ValueError } from '../src/index.ts';
import { Needle } from '../src/kernel.ts';

const over = (alphabet, maxLength = 14) =>
  fc.array(fc.constantFrom(...alphabet), { maxLength, size: 'max' }).map((parts) => parts.join(''));
const bound = fc.integer({ min: -16, max: 16 });
const plain = (value) =>
  value instanceof Bytes ? value.decode() : Array.isArray(value) ? value.map(plain) : value;

/** Compares with Python, where every string among `variables` is bytes. */
function likePython(body, code, variables) {
  const encoded = Object.keys(variables)
    .filter((name) => typeof variables[name] === 'string')
    .map((name) => `${name} = ${name}.encode()`);
  const program = `import textwrap
def plain(x): return x.decode() if isinstance(x, bytes) else [plain(y) for y in x] if isinstance(x, list | tuple) else x
${encoded.join('\n')}
plain(${code})`;
  return expectLikeNumpy(() => plain(body(Bytes.from(variables.s))), program, variables);
}

describe("as Python's bytes", () => {
  test('searches, in any region', () =>
    forAll(
      fc.record({ s: over('aab'), n: over('aab', 4), start: bound, end: bound }),
      (v) => {
        const region = { start: v.start, end: v.end };
        return likePython(
          (s) => [
            s.find(v.n),
            s.rfind(v.n),
            s.count(v.n),
            s.find(v.n, region),
            s.rfind(v.n, region),
            s.count(v.n, region),
            s.startsWith('bb', v.n),
            s.endsWith('bb', v.n),
          ],
          "[s.find(n), s.rfind(n), s.count(n), s.find(n, start, end), s.rfind(n, start, end), s.count(n, start, end), s.startswith((b'bb', n)), s.endswith((b'bb', n))]",
          v,
        );
      },
      1000,
    ));

  test('needles longer than the largest skip', () =>
    forAll(
      fc.record({
        s: over('aaaaaaab', 2000),
        at: fc.nat(1000),
        size: fc.integer({ min: 250, max: 300 }),
      }),
      ({ s, at, size }) => {
        const n = s.slice(at, at + size);
        expect([Bytes.from(s).find(n), Bytes.from(s).rfind(n)]).toEqual([
          s.indexOf(n),
          s.lastIndexOf(n),
        ]);
      },
    ));

  test('replaces, splits and partitions', () =>
    forAll(
      fc.record({
        s: over(['a', 'a', ',', 'x'.repeat(40)]),
        n: over('a,', 2),
        r: over('xy', 3),
        k: fc.integer({ min: -2, max: 4 }),
      }),
      async (v) => {
        await likePython((s) => s.replace(v.n, v.r, { count: v.k }), 's.replace(n, r, k)', v);
        await likePython((s) => s.split(v.n, { maxsplit: v.k }), 's.split(n, k)', v);
        await likePython(
          (s) => s.split(v.n, { ignoreEmpty: true }),
          '[p for p in s.split(n) if p]',
          v,
        );
        await likePython((s) => s.partition(v.n), 's.partition(n)', v);
      },
      300,
    ));

  test('white space', () =>
    forAll(
      fc.record({
        s: over('ab \t\n\v\f\r\x1c'),
        c: over('a \n', 3),
        k: fc.integer({ min: -1, max: 3 }),
      }),
      (v) =>
        likePython(
          (s) => [
            s.split(),
            s.split({ maxsplit: v.k }),
            s.strip(),
            s.strip({ chars: v.c, trailing: false }),
            s.strip({ chars: v.c, leading: false }),
          ],
          '[s.split(), s.split(None, k), s.strip(), s.lstrip(c), s.rstrip(c)]',
          v,
        ),
      300,
    ));

  test('dedents as textwrap does', () =>
    forAll(
      fc.record({ s: over(['\n ', '\n  ', '\n \t', 'a', ' ', '\t']) }),
      (v) => likePython((s) => s.dedent({ ignoreFirst: false }), 'textwrap.dedent(s.decode())', v),
      300,
    ));

  test('slices, indexes, compares, joins and repeats', () => {
    const part = fc.option(bound);
    return forAll(
      fc.record({ s: over('abc'), t: over('abc'), i: part, j: part, k: part, n: bound }),
      async (v) => {
        await likePython((s) => s.slice(v.i, v.j, v.k), 's[i:j:k]', v);
        await likePython((s) => [s.byte(v.n), s.item(v.n)], '[s[n], bytes([s[n]])]', v);
        await likePython(
          (s) => [
            s.compare(v.t),
            s.concat(v.t, s),
            s.repeat(v.n),
            s.join([v.t, '', s]),
            s.join([]),
            s.join(s),
          ],
          "[(s > t) - (s < t), s + t + s, s * n, s.join([t, b'', s]), b'', s]",
          v,
        );
      },
      200,
    );
  });

  test('classifies, changes case and prints every byte, and short words', async () => {
    const words = fc
      .sample(over('aZ1 \'"é', 4), { seed: 1, numRuns: 500 })
      .map((word) => Bytes.from(word));
    const all = [...Array.from({ length: 256 }, (_, byte) => Bytes.from([byte])), ...words];
    const tests = ['isUpper', 'isLower', 'isSpace', 'isAlpha', 'isDigit', 'isAlnum', 'isTitle'];
    const ours = all.map((s) => [
      ...tests.map((name) => s[name]()),
      s.isPrintable(),
      ...[s, s.toLower(), s.toUpper(), s.toTitle()].map(String),
    ]);
    const code = `[[*(getattr(s, name.lower())() for name in tests), s.isascii() and s.decode().isprintable(), *map(repr, [s, s.lower(), s.upper(), s.title()])] for s in map(bytes, lists)]`;
    expect(ours).toEqual(await numpy(code, { lists: all.map((s) => s.toJSON()), tests }));
  });

  test('reads numbers', () => {
    const pieces = [
      '1',
      '0',
      '97',
      '12345678',
      '-',
      '+',
      '.',
      'e',
      '_',
      ' ',
      'inf',
      'inity',
      'NaN',
      'x',
    ];
    const decimals = fc
      .tuple(fc.bigInt(-(10n ** 9n), 10n ** 9n), over('0123456789', 12))
      .map((parts) => parts.join('.'));
    return forAll(
      fc.record({ s: fc.oneof(over(pieces, 5), decimals, fc.double().map(String)) }),
      async (v) => {
        await likePython((s) => s.toFloat(), 'float(s)', v);
        await likePython((s) => String(s.toBigInt()), 'str(int(s))', v);
      },
      1500,
    );
  });

  test('decodes under each policy, and escapes round-trip', () => {
    const edges = [
      0, 0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbb, 0xbd, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xef,
      0xf0, 0xf4, 0xf5,
    ];
    const piece = fc.oneof(
      fc.constantFrom(...edges),
      fc.constantFrom(
        ...['\ufeff', '\ufffd', '😀', '\u{10480}', 'é'].map((c) => [...Bytes.from(c)]),
      ),
    );
    return forAll(
      fc.array(piece).map((parts) => parts.flat()),
      async (list) => {
        const s = Bytes.from(list);
        const [replaced, dropped, escaped] = await numpy(
          "[bytes(b).decode(errors=e) for e in ('replace', 'ignore', 'surrogateescape')]",
          { b: list },
        );
        expect(['replace', 'drop', 'escape'].map((policy) => s.decode({ policy }))).toEqual([
          replaced,
          dropped,
          escaped,
        ]);
        expect([...Bytes.from(escaped, { policy: 'escape' })]).toEqual(list);
        if (dropped === escaped) expect(s.decode()).toBe(dropped);
        else expect(() => s.decode()).toThrow(DecodeError);
      },
      1000,
    );
  });
});

test('a search reads each byte a bounded number of times', () => {
  const a = 'a'.repeat(400);
  for (const needle of [`${a}b`, `b${a}`, `${a}b${a}`]) {
    for (const direction of ['forward', 'backward']) {
      let reads = 0;
      const text = new Proxy({}, { get: () => ++reads && 0x61 });
      expect(new Needle(Bytes.from(needle).toUint8Array(), direction).find(text, 0, 20_000)).toBe(
        -1,
      );
      expect(reads).toBeLessThanOrEqual(40_000);
    }
  }
});

test('copies, borrows and owns', () => {
  const source = Uint8Array.of(1, 2, 3);
  const [copy, borrowed] = [Bytes.from(source), Bytes.borrow(source, { length: 2 })];
  const local = borrowed.slice(0, 1).localize();
  source[0] = 9;
  copy.toUint8Array().fill(0);
  expect([copy, borrowed, local].map((s) => [...s])).toEqual([[1, 2, 3], [9, 2], [1]]);
  expect(copy.localize()).toBe(copy);
  expect([...Bytes.own(source, { length: 2 }).cStr()]).toEqual([9, 2, 0]);
  expect(source.length).toBe(0);

  const pooled = Buffer.from('abc');
  const fromPool = Bytes.from(pooled);
  expect(() => Bytes.own(pooled)).toThrow(/whole, unshared/);
  expect(() => Bytes.own(new SharedArrayBuffer(2))).toThrow(/whole, unshared/);
  pooled.fill(0);
  expect(fromPool.decode()).toBe('abc');
});

test('iterates, joins and survives JSON', () => {
  const s = Bytes.from('ab');
  expect([[...s.indices], [...s.bytes()], plain([...s.items()])]).toEqual([
    [0, 1],
    [97, 98],
    ['a', 'b'],
  ]);
  expect([s.size, s.isEmpty(), s.slice(2).isEmpty(), s.item(0).toByte()]).toEqual([
    2,
    false,
    true,
    97,
  ]);
  expect(Bytes.from('|').join('a', '10', 'd').decode()).toBe('a|10|d');
  expect(
    Bytes.from('|')
      .join(new Set(['a', '10', 'd']))
      .decode(),
  ).toBe('a|10|d');
  expect(Bytes.from(JSON.parse(JSON.stringify(s))).equals(s)).toBe(true);
  expect(plain(Bytes.from(',,a,,b,c').split(',', { ignoreEmpty: true, maxsplit: 1 }))).toEqual([
    'a',
    'b,c',
  ]);
});

test('dedents by columns, past the first line, and with Windows line ends', () => {
  const s = Bytes.from('  a\n    b\n\tc\n d');
  expect(s.dedent({ columns: 2 }).decode()).toBe('  a\n  b\n\tc\nd');
  expect(Bytes.from(' a\r\n   b\r\n \r\n    c').dedent().decode()).toBe(' a\r\nb\r\n\r\n c');
});

test('bad input is refused by its cause', () => {
  const s = Bytes.from('ab');
  expect(Bytes.from('1').toInt()).toBe(1);
  expect(() => Bytes.from('a').toInt()).toThrow("cannot read b'a' as an integer");
  expect(() => Bytes.from('9007199254740993').toInt()).toThrow(/toBigInt/);
  expect(() => Bytes.from([1, 256])).toThrow('byte 1 must be from 0 to 255');
  expect(() => Bytes.from(3)).toThrow(TypeError);
  expect(() => Bytes.from('\udc80')).toThrow(/policy: 'escape'/);
  expect(() => Bytes.from('\ud800', { policy: 'escape' })).toThrow(ValueError);
  expect(() => Bytes.from(s, { length: 3 })).toThrow(ValueError);
  expect(() => Bytes.from([97, 255]).decode()).toThrow(expect.objectContaining({ position: 1 }));
  expect(() => s.decode({ policy: 'ignore' })).toThrow(/strict, replace, drop, escape/);
  expect(() => s.byte(2)).toThrow(IndexError);
  expect(() => s.toByte()).toThrow(ValueError);
  expect(() => s.strip('a')).toThrow(/chars, leading, trailing/);
  expect(() => s.find('a', { stop: 1 })).toThrow(/'stop'/);
  expect(() => s.repeat(2 ** 30)).toThrow(/limit/);
  expect(() => s.repeat(1e5).replace('a', s.repeat(1e5))).toThrow(/limit/);
  expect(() => new Bytes(new Uint8Array(1))).toThrow(/Bytes.from/);
});
