import { MultidimView } from '@ndkit/multidim-view';
import { columnStack, linspace, max, min } from '@ndkit/ndarray-core';
import { loadNpy } from '@ndkit/npy';
import { image, line, plot, readFile } from 'playground';

const heights = loadNpy(await readFile('terrain.npy'));
console.log(heights.shape, 'from', min(heights), 'to', max(heights), 'm');

// A straight walk, whose steps fall between the cells.
const rows = linspace(110, 15, 500);
const columns = linspace(10, 150, 500);
const ground = new MultidimView(heights, { method: 'linear' });
const profile = ground.get(columnStack([rows, columns]));

plot([image(heights), line(columns, rows)], { title: 'Height (m)' });
plot(line(columns, profile), { xLabel: 'Column', yLabel: 'Height (m)' });
