import { readCsv } from '@ndkit/table-io';
import { line, plot, readFile } from 'playground';

const days = readCsv(await readFile('seattle-weather.csv'));

const byWeather = days
  .groupBy('weather')
  .agg({ days: ['date', 'size'], temp_max: 'mean', precipitation: 'sum' })
  .sortValues('days', { ascending: false });
console.log(byWeather);

const date = days.column('date');
const high = line(date, days.column('temp_max'), 'High');
const low = line(date, days.column('temp_min'), 'Low');
plot([low, high], { title: 'Seattle', yLabel: 'Temperature (°C)' });
