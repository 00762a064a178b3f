import { errstate, setbufsize, setWarningHandler } from '@ndkit/errstate';
import { arrays, dtypes, forAll, shapes, shapesBroadcastingTo, withLayout } from '@ndkit/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as nd from '../src/index.ts';

const names = (text) => fc.constantFrom(...text.trim().split(/\s+/));
const UNARY = names('abs square sqrt exp log sin tanh reciprocal sign isnan logicalNot round conj');
const BINARY = names(`add add subtract multiply multiply divide power floorDivide maximum less equal
  logicalAnd isclose`);
const REDUCTIONS = names(`sum prod mean min max any all argmax argmin std nansum nanmax nanmean ptp
  countNonzero`);

/** A call takes earlier values, counted back from the last. */
const earlier = fc.oneof(fc.nat(1), fc.nat(8));
const scalar = fc.constantFrom(0, 2, -1, 0.5, 1e300, true, 3n).map((value) => ({ value }));
const operand = fc.oneof({ weight: 4, arbitrary: earlier }, { weight: 1, arbitrary: scalar });
const axis = fc.constantFrom(null, 0, -1, 1, [0, -1]);
const modes = fc.constantFrom({ all: 'ignore' }, { under: 'warn' }, { divide: 'raise' });

const CALLS = {
  unary: (name, a) => nd[name](a),
  binary: (name, a, b) => nd[name](a, b),
  typed: (dtype, a, b) => nd.add(a, b, { dtype, casting: 'unsafe' }),
  masked: (_, a, b) => nd.divide(a, b, { where: nd.notEqual(b, 0) }),
  where: (_, a, b) => nd.where(nd.greater(a, 1), a, b),
  clip: (_, a, b) => nd.clip(a, 0, b),
  astype: (dtype, a) => nd.asarray(a).astype(dtype),
  reduce: ([name, axis], a) => nd[name](a, { axis, keepdims: true }),
  cumsum: (_, a) => nd.cumsum(a, { axis: -1 }),
  flip: (_, a) => nd.flip(a),
  errstate: (modes, a, b) => errstate(modes, () => nd.multiply(nd.divide(a, b), 1e-300)),
  scope: (_, a, b) => nd.scope(() => nd.add(nd.multiply(a, nd.copy(b)), 1)),
  nested: (_, a, b) => nd.fuse((x, y) => nd.multiply(nd.add(x, y), x))(a, b),
  out: (_, a, b) => nd.add(nd.multiply(a, b), b, { out: a, casting: 'unsafe' }),
  fill: (_, a) => nd.asarray(a).fill(1),
};

const call = (kind, setting = fc.constant(0), weight = 1) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(kind), setting, earlier, operand),
});
const calls = fc.oneof(
  call('unary', UNARY, 6),
  call('binary', BINARY, 12),
  call('reduce', fc.tuple(REDUCTIONS, axis), 4),
  call('errstate', modes),
  ...['typed', 'astype'].map((kind) => call(kind, dtypes())),
  ...'masked where clip cumsum flip scope nested out fill'.split(' ').map((kind) => call(kind)),
);

/** Makes the calls. One that is refused at once is noted, and the next goes on without it. */
function interpret(program, returned, inputs) {
  const values = [...inputs];
  const refusals = [];
  const pick = (x) => (typeof x === 'number' ? values.at(-1 - (x % values.length)) : x.value);
  for (const [kind, setting, a, b] of program) {
    try {
      values.push(CALLS[kind](setting, pick(a), pick(b)));
    } catch (error) {
      refusals.push(`${error}`);
    }
  }
  return { refusals, results: [pick(0), ...returned.map(pick), ...inputs] };
}

const bitsOf = (a) => [a.dtype, a.shape, Buffer.from(a.flatten().data.buffer).toString('hex')];

function observe(body, given, bufsize) {
  const reports = [];
  // The body may write to its inputs, so it has copies, and a read-only view in the sampled layout.
  const inputs = given.map((a) => withLayout(a, a.flags.cContiguous ? 'offset' : 'transposed'));
  inputs.push(nd.broadcastTo(given[0], given[0].shape));
  const previous = setWarningHandler((warning) => reports.push(`${warning}`));
  try {
    const { refusals, results } = errstate({}, () => {
      setbufsize(bufsize);
      return body(...inputs);
    });
    return { refusals, reports, results: results.map(bitsOf) };
  } finally {
    setWarningHandler(previous);
  }
}

test('random bodies give the same bits, reports and refusals fused as unfused', () => {
  const dtype = fc.oneof(dtypes('f'), dtypes());
  const operands = shapes({ minDims: 1, maxDims: 3, maxSide: 24 }).chain((shape) =>
    fc.tuple(
      arrays({ dtype, shape }),
      arrays({ dtype, shape: shapesBroadcastingTo(shape) }),
      arrays({ dtype, shape, values: 'small' }),
    ),
  );
  const programs = fc.array(calls, { minLength: 1, maxLength: 14, size: 'max' });
  return forAll(
    fc.tuple(operands, programs, fc.array(earlier, { maxLength: 2 }), fc.constantFrom(16, 80)),
    ([inputs, program, returned, bufsize]) => {
      const body = (...values) => interpret(program, returned, values);
      expect(observe(nd.fuse(body), inputs, bufsize)).toEqual(observe(body, inputs, bufsize));
    },
    600,
  );
});
