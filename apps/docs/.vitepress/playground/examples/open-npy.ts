import { histogram } from '@ndkit/histogram';
import { get } from '@ndkit/indexing';
import { abs, allclose, isfinite } from '@ndkit/ndarray-core';
import { loadNpy } from '@ndkit/npy';
import { bars, image, plot, readFile } from 'playground';

const data = loadNpy(await readFile('FILE'));
console.log(data.dtype, data.shape);
console.log(data);

const isComplex = data.dtype.startsWith('complex');
const values = isComplex ? abs(data) : data;
const title = isComplex ? 'Moduli' : 'Values';
if (values.ndim === 2 && values.size > 0) plot(image(values), { title });

const finite = get(values, isfinite(values)).astype('float64');
// Values that differ only by rounding leave no room for bins.
if (finite.size > 0 && !allclose(finite, finite.item(0), { rtol: 1e-12, atol: 0 })) {
  const { hist, binEdges } = histogram(finite, { bins: 30 });
  plot(bars(hist, binEdges), { title, yLabel: 'Count' });
}
