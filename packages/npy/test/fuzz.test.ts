import { array, ValueError } from '@ndkit/ndarray-core';
import { expectSame, forAll, numpyOutcome } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadNpy, loadNpz, saveNpz } from '../src/index.ts';
import { dict, npyWith } from './files.ts';

/** What `read` returns, or `undefined` if it refuses cleanly. */
function attempt(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof ValueError) return undefined;
    throw error;
  }
}

const place = fc.noBias(fc.nat(1e6));

test('a mangled header is refused with a ValueError, or read as NumPy reads it', async () => {
  const pieces = [
    ...`{}()[],:'"\\ \n\0-+.0123L<>|ufibé`,
    '',
    'True',
    'None',
    '9'.repeat(30),
    "'shape'",
  ];
  const edits = fc.array(fc.tuple(place, fc.nat(2), fc.constantFrom(...pieces)), {
    minLength: 1,
    maxLength: 3,
  });
  const data = Array.from({ length: 400 }, (_, i) => i % 50);
  let compared = 0;
  await forAll(
    edits,
    async (changes) => {
      const characters = [...dict("'<i2'", '(2, 3)')];
      for (const [at, cut, piece] of changes) characters.splice(at % characters.length, cut, piece);
      const bytes = npyWith(characters.join(''), data);
      const ours = attempt(() => loadNpy(bytes));
      if (ours === undefined) return;
      const code = 'import io\nnp.load(io.BytesIO(b.tobytes()))';
      const theirs = await numpyOutcome(code, { b: array(bytes) });
      if (theirs.error) return;
      expectSame(ours, theirs.value);
      compared++;
    },
    6000,
  );
  expect(compared).toBeGreaterThan(50);
});

test.each([false, true])(
  'a damaged archive never gives a wrong array (compressed: %s)',
  (compressed) => {
    const originals = { first: array([1.5, 2.5, 3.5]), second: array([[1n], [2n]]) };
    const zip = saveNpz(originals, { compressed });
    const byte = fc.oneof(fc.constantFrom(0, 1, 255), fc.noBias(fc.nat(255)));
    return forAll(
      fc.array(fc.tuple(place, byte), { minLength: 1, maxLength: 3 }),
      (changes) => {
        const damaged = zip.slice();
        for (const [at, value] of changes) damaged[at % zip.length] = value;
        const archive = attempt(() => loadNpz(damaged));
        for (const name of archive?.files ?? []) {
          const found = attempt(() => archive.get(name));
          // No checksum covers a name, so both copies of one can change alike.
          if (found)
            expectSame(found, originals[name] ?? originals[found.ndim === 1 ? 'first' : 'second']);
        }
      },
      2000,
    );
  },
);
