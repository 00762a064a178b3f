import { Bytes } from '@ndkit/bytes';
import { saveNpy } from '@ndkit/npy';
import { defaultRng } from '@ndkit/random-pcg';
import { DataFrame, merge } from '@ndkit/series';
import { Categorical, Strings } from '@ndkit/strings';
import { loadTable, SymbolTable, saveTable } from '@ndkit/symbol-table';
import { readCsv } from '@ndkit/table-io';
import { readArrow, writeArrow } from '@ndkit/table-io/arrow';
import { writeCsv } from '@ndkit/table-io/csv';
import { readHdf5, writeHdf5 } from '@ndkit/table-io/hdf5';
import { readNpy } from '@ndkit/table-io/npy';
import { readParquet, writeParquet } from '@ndkit/table-io/parquet';
import type { Cases } from './digest.ts';
import { awkward, noise } from './inputs.ts';

const CITIES = ['Oslo', 'Zürich', 'Straße', 'İzmir', 'ΟΔΟΣ', '東京', '🌍'];
const city = defaultRng(1).choice(CITIES, { size: 1011 }) as string[];
const frame = DataFrame.from({ city, value: awkward(2, 1000), delay: noise(3, 1011) });

/** Dtypes, and the shortest digits that give each number back. */
const contents = (table: DataFrame): string => table.toMarkdown() + writeCsv(table);

const SPREADSHEET =
  'zip;day;price;name\n01067;31.01.2024;1.234,5;Käse €\n80331;01.02.2024;0,1;Öl\n';

export const tableCases: Cases = {
  bytes: () => {
    const damaged = Bytes.from([0x61, 0xff, 0xc3, 0xa9, 0xed, 0xa0, 0x80]);
    const line = Bytes.from('\ufeffdepth = 42\r\n');
    return [damaged.decode({ policy: 'escape' }), line.decode(), line.partition('=')[2].toInt()];
  },
  strings: () => {
    const cities = Strings.from([...CITIES, null]);
    const codes = Categorical.from(Strings.from(city)).codes;
    return [
      cities.upper().tolist(),
      cities.lower().tolist(),
      cities.contains('^[OZ]\\pL+$'),
      codes,
    ];
  },
  'group and join': () => {
    const groups = frame.groupBy('city').agg({ delay: 'std', rows: ['delay', 'size'] });
    const ranks = DataFrame.from({ city: CITIES, rank: [1, 2, 3, 4, 5, 6, 7] });
    return [groups, merge(frame, ranks, { on: 'city' }).sortValues('delay')].map(contents);
  },
  snapshot: () => {
    const table = new SymbolTable();
    table.register('x', noise(4, 100));
    table.register('rng', defaultRng(5));
    const restored = loadTable(saveTable(table));
    return [restored.lookup('x'), restored.attach('rng', { type: 'generator' }).random()];
  },
  csv: () => [readCsv(writeCsv(frame)), readCsv(SPREADSHEET)].map(contents),
  'csv in a code page': () => {
    const bytes = Uint8Array.from([0x61, 0x0a, 0x80, 0x93, 0xe4, 0x0a]);
    return readCsv(bytes, { encoding: 'windows-1252' }).column('a').tolist();
  },
  'csv in UTF-16': () => {
    const units = Uint16Array.from(`\ufeff${SPREADSHEET}`, (letter) => letter.charCodeAt(0));
    return contents(readCsv(new Uint8Array(units.buffer)));
  },
  arrow: () => contents(readArrow(writeArrow(frame))),
  parquet: () => contents(readParquet(writeParquet(frame))),
  hdf5: async () => contents(await readHdf5(await writeHdf5(frame))),
  npy: () => contents(readNpy(saveNpy(noise(6, 20, 3)))),
};
