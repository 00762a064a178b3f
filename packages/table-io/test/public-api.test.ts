import { expect, test } from 'vitest';
import manifest from '../package.json';

const CSV = ['readCsv', 'writeCsv'];
const EXPORTS = {
  '.': CSV,
  './csv': CSV,
  './arrow': ['readArrow', 'writeArrow'],
  './parquet': ['readParquet', 'writeParquet'],
  './hdf5': ['appendHdf5', 'listHdf5', 'readHdf5', 'readHdf5Array', 'updateHdf5', 'writeHdf5'],
  './npy': ['readNpy'],
};

test.each(Object.entries(manifest.exports))(
  '%s exports the same for bytes and for paths',
  async (subpath, entry) => {
    const module = await import(`../${entry['@ndkit/source']}`);
    expect(Object.keys(module).sort()).toEqual(EXPORTS[subpath.replace('/node', '')]);
  },
);
