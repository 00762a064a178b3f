import assert from 'node:assert/strict';
import { errstate, FLAGS, setWarningHandler } from '@ndkit/errstate';
import { expectSame, type Tolerance } from './expect-same.ts';
import { numpyOutcome, type Outcome } from './oracle.ts';

export interface Expectations extends Tolerance {
  /** Compare floating-point flags too: `true` for all but underflow, or a mask of `FLAGS`. */
  flags?: boolean | number;
  /** Compare which classes of warning were given, too. */
  warnings?: boolean;
}

/** Runs `body`, and collects what it returns or throws, its flags and its warnings. */
export function outcomeOf(body: () => unknown): Outcome {
  const outcome: Outcome = { flags: 0, warnings: [] };
  const call = (_: string, flags: number): void => {
    outcome.flags |= flags;
  };
  const previous = setWarningHandler((warning) => outcome.warnings.push(warning.name));
  try {
    outcome.value = errstate({ all: 'call', call }, body);
  } catch (error) {
    const { name, stack = '' } = error as Error;
    outcome.error = { classes: [name], message: stack };
  } finally {
    setWarningHandler(previous);
  }
  return outcome;
}

/**
 * Asserts that `body` does what the Python `code` does: gives the same value, or throws the same
 * class of error. Python sees `variables` as they were before `body` ran.
 *
 * @example
 * await expectLikeNumpy(() => add(a, b), 'np.add(a, b)', { a, b }, { flags: true });
 */
export async function expectLikeNumpy(
  body: () => unknown,
  code: string,
  variables: object = {},
  expectations: Expectations = {},
): Promise<void> {
  const theirs = await numpyOutcome(code, variables);
  const ours = outcomeOf(body);
  if (ours.error || theirs.error) {
    const python = theirs.error && `raised ${theirs.error.classes[0]}: ${theirs.error.message}`;
    assert.ok(
      ours.error && theirs.error?.classes.includes(ours.error.classes[0]),
      `${code} ${python ?? 'succeeded'}\nbut ours ${ours.error ? `threw ${ours.error.message}` : 'succeeded'}`,
    );
    return;
  }
  expectSame(ours.value, theirs.value, expectations, code.trim().split('\n').at(-1));
  const mask = expectations.flags === true ? ~FLAGS.under : expectations.flags || 0;
  const [raised, wanted] = [ours.flags & mask, theirs.flags & mask];
  assert.equal(raised, wanted, `${code} raised flags ${wanted}, but ours ${raised}`);
  if (expectations.warnings) assert.deepEqual(new Set(ours.warnings), new Set(theirs.warnings));
}
