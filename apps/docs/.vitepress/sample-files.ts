import globalTemp from '../node_modules/vega-datasets/data/global-temp.csv?url';
import seattleWeather from '../node_modules/vega-datasets/data/seattle-weather.csv?url';

/** The address of each data file that the site carries. The playground's page credits them. */
export const SAMPLE_FILES: ReadonlyMap<string, string> = new Map([
  ['global-temp.csv', globalTemp],
  ['seattle-weather.csv', seattleWeather],
  ['terrain.npy', `${import.meta.env.BASE_URL}data/terrain.npy`],
]);

export async function readSample(name: string): Promise<Uint8Array> {
  const url = SAMPLE_FILES.get(name);
  const response = url === undefined ? undefined : await fetch(url);
  if (!response?.ok) throw new Error(`the sample ${name} did not load; reload the page`);
  return new Uint8Array(await response.arrayBuffer());
}
