import { errstate } from '@ndkit/errstate';
import { get, set } from '@ndkit/indexing';
import { arange, divide, greater, sum } from '@ndkit/ndarray-core';

const y = arange(35).reshape([5, 7]);
console.log(y);

// y[1:5:2, ::3] is a view, and y[[0, 2, 4], 1:3] a copy.
console.log(get(y, '1:5:2', '::3'));
console.log(get(y, [0, 2, 4], '1:3'));

// y[y > 20] = 0
set(y, [greater(y, 20)], 0);
console.log(sum(y, { axis: 0 }));

// Dividing by zero warns, unless you ask for something else.
console.log(divide([1, -1], 0));
try {
  errstate({ divide: 'raise' }, () => divide([1, -1], 0));
} catch (error) {
  console.log(String(error));
}
