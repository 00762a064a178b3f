// The cases of NumPy's indexing guide, and of its pages on take and the index tricks.
import { add, arange, flip, greater, zeros } from '@ndkit/ndarray-core';
import { expectLikeNumpy } from '@ndkit/testkit';
import { test } from 'vitest';
import {
  addAt,
  diagIndices,
  fillDiagonal,
  get,
  ix_,
  newaxis,
  nonzero,
  set,
  slice,
  take,
  update,
} from '../src/index.ts';

function variables() {
  const y = arange(35).reshape([5, 7]);
  const ints = (...shape) => zeros(shape, { dtype: 'int64' });
  return {
    x: arange(10),
    m: arange(10).reshape([2, 5]),
    d: arange(10, 1, -1),
    y,
    b: greater(y, 20),
    w: arange(30).reshape([2, 3, 5]),
    z: arange(81).reshape([3, 3, 3, 3]),
    q: arange(16).reshape([4, 4]),
    square: ints(3, 3),
    tall: ints(5, 3),
    wide: ints(3, 5),
    cube: ints(2, 2, 2),
  };
}

// biome-ignore format: a table
test.each([
  ['x[2]', ({ x }) => get(x, 2)],
  ['x[-2]', ({ x }) => get(x, -2)],
  ['m[1, 3]', ({ m }) => get(m, 1, 3)],
  ['m[1, -1]', ({ m }) => get(m, 1, -1)],
  ['m[0]', ({ m }) => get(m, 0)],
  ['m[0][2]', ({ m }) => get(get(m, 0), 2)],
  ['x[2:5]', ({ x }) => get(x, '2:5')],
  ['x[:-7]', ({ x }) => get(x, ':-7')],
  ['x[1:7:2]', ({ x }) => get(x, '1:7:2')],
  ['y[1:5:2, ::3]', ({ y }) => get(y, '1:5:2', '::3')],
  ['d[[3, 3, 1, 8]]', ({ d }) => get(d, [3, 3, 1, 8])],
  ['d[[3, 3, -3, 8]]', ({ d }) => get(d, [3, 3, -3, 8])],
  ['d[[3, 3, 20, 8]]', ({ d }) => get(d, [3, 3, 20, 8])],
  ['d[[[1, 1], [2, 3]]]', ({ d }) => get(d, [[1, 1], [2, 3]])],
  ['y[[0, 2, 4], [0, 1, 2]]', ({ y }) => get(y, [0, 2, 4], [0, 1, 2])],
  ['y[[0, 2, 4], [0, 1]]', ({ y }) => get(y, [0, 2, 4], [0, 1])],
  ['y[[0, 2, 4], 1]', ({ y }) => get(y, [0, 2, 4], 1)],
  ['y[[0, 2, 4]]', ({ y }) => get(y, [0, 2, 4])],
  ['y[b]', ({ y, b }) => get(y, b)],
  ['y[np.nonzero(b)]', ({ y, b }) => get(y, ...nonzero(b))],
  ['y[b[:, 5]]', ({ y, b }) => get(y, get(b, ':', 5))],
  ['w[np.array([[1, 1, 0], [0, 1, 1]], bool)]', ({ w }) => get(w, [[true, true, false], [false, true, true]])],
  ['y[[0, 2, 4], 1:3]', ({ y }) => get(y, [0, 2, 4], '1:3')],
  ['y[b[:, 5], 1:3]', ({ y, b }) => get(y, get(b, ':', 5), '1:3')],
  ['y[:, None, :]', ({ y }) => get(y, ':', newaxis, ':')],
  ['x[:5, None] + x[None, :5]', ({ x }) => add(get(x, ':5', newaxis), get(x, newaxis, ':5'))],
  ['z[1, ..., 2]', ({ z }) => get(z, 1, '...', 2)],
  ['z[1, :, :, 2]', ({ z }) => get(z, '1, :, :, 2')],
  ['z[1, 1, 1, 1]', ({ z }) => get(z, 1, 1, 1, 1)],
  ['z[1, 1, 1, 0:2]', ({ z }) => get(z, 1, 1, 1, slice(0, 2))],
  ['z[1, ..., 1]', ({ z }) => get(z, 1, '...', 1)],
  ['z[[1, 1, 1, 1]]', ({ z }) => get(z, [1, 1, 1, 1])],
  ['np.take([4., 3, 5, 7, 6, 8], [0, 1, 4])', () => take([4, 3, 5, 7, 6, 8], [0, 1, 4])],
  ['np.take([4., 3, 5, 7, 6, 8], [[0, 1], [2, 3]])', () => take([4, 3, 5, 7, 6, 8], [[0, 1], [2, 3]])],
  ['np.diag_indices(4)', () => diagIndices(4)],
  ['np.ix_([0, 1], [2, 4])', () => ix_([0, 1], [2, 4])],
  ['m[np.ix_([0, 1], [2, 4])]', ({ m }) => get(m, ...ix_([0, 1], [2, 4]))],
  ['m[np.ix_([True, True], [2, 4])]', ({ m }) => get(m, ...ix_([true, true], [2, 4]))],
  ['m[np.ix_([True, True], x[:5] > 2)]', ({ m, x }) => get(m, ...ix_([true, true], greater(get(x, ':5'), 2)))],
])('%s', (code, read) => {
  const v = variables();
  return expectLikeNumpy(() => read(v), code, v);
});

// biome-ignore format: a table
test.each([
  ['x[2:7] = 1', ({ x }) => set(x, ['2:7'], 1)],
  ['x[2:7] = np.arange(5)', ({ x }) => set(x, ['2:7'], arange(5))],
  ['x[2] = 1.2', ({ x }) => set(x, [2], 1.2)],
  ['x[1] = 1.2j', ({ x }) => set(x, [1], { re: 0, im: 1.2 })],
  ['x[[1, 1, 3, 1]] += 1', ({ x }) => update(x, [[1, 1, 3, 1]], (v) => add(v, 1))],
  ['np.add.at(x, [1, 1, 3, 1], 1)', ({ x }) => addAt(x, [[1, 1, 3, 1]], 1)],
  ['q[np.diag_indices(4)] = 100', ({ q }) => set(q, diagIndices(4), 100)],
  ['cube[np.diag_indices(2, 3)] = 1', ({ cube }) => set(cube, diagIndices(2, { ndim: 3 }), 1)],
  ['np.fill_diagonal(square, 5)', ({ square }) => fillDiagonal(square, 5)],
  ['np.fill_diagonal(z, 4)', ({ z }) => fillDiagonal(z, 4)],
  ['np.fill_diagonal(tall, 4)', ({ tall }) => fillDiagonal(tall, 4)],
  ['np.fill_diagonal(tall, 4, wrap=True)', ({ tall }) => fillDiagonal(tall, 4, { wrap: true })],
  ['np.fill_diagonal(wide, 4, wrap=True)', ({ wide }) => fillDiagonal(wide, 4, { wrap: true })],
  ['np.fill_diagonal(np.fliplr(square), [1, 2, 3])', ({ square }) => fillDiagonal(flip(square, { axis: 1 }), [1, 2, 3])],
  ['np.fill_diagonal(np.flipud(square), [1, 2, 3])', ({ square }) => fillDiagonal(flip(square, { axis: 0 }), [1, 2, 3])],
])('%s', (code, write) => {
  const v = variables();
  return expectLikeNumpy(() => write(v) ?? Object.values(v), `${code}\n[${Object.keys(v)}]`, v);
});
