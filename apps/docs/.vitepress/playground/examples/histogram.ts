import { histogram } from '@ndkit/histogram';
import { exp, linspace, multiply, square, std } from '@ndkit/ndarray-core';
import { defaultRng } from '@ndkit/random-pcg';
import { bars, line, plot } from 'playground';

// The same numbers as np.random.default_rng(42) gives.
const samples = defaultRng(42).standardNormal({ size: 1_000_000 });
console.log(samples);
console.log('Standard deviation:', std(samples));

const { hist, binEdges } = histogram(samples, { bins: 50, density: true });

const x = linspace(-5, 5, 201);
const bell = exp(multiply(square(x), -0.5));
const density = multiply(bell, 1 / Math.sqrt(2 * Math.PI));

plot([bars(hist, binEdges, 'Samples'), line(x, density, 'Normal curve')], {
  yLabel: 'Density',
});
