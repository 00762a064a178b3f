const FLOATS = "NDArray<'float64'>";

const zarrArray = (dtype) => `import('zarrita').Array<'${dtype}', import('zarrita').Mutable>`;
const all = (names, type) => Object.fromEntries(names.split(' ').map((name) => [name, type]));

/** The types of the names that a TSDoc example may use without making them, by package. */
export const GIVEN = {
  everywhere: {
    ...all('a x y z heights matrix points weights bias', FLOATS),
    ...all('rows columns', "NDArray<'int64'>"),
    ...all('airports flights frame', 'DataFrame'),
    ...all('n rate', 'number'),
    ...all('key name', 'string'),
    bytes: 'Uint8Array',
    response: 'Response',
  },
  cluster: {
    ...all('x y keys total', "RemoteArray<'float64'>"),
    cluster: 'Cluster',
    flights: 'RemoteFrame',
    groups: 'RemoteGroupBy',
    retry: '() => void',
    valueRanges: 'number[][]',
  },
  errstate: { finishPendingWork: '() => void' },
  histogram: { chunks: 'Float64Array[]', latency: 'Histogram' },
  'multidim-view': all('view occupancy', 'MultidimView'),
  'ndarray-core': {
    cache: 'Map<string, NDArray>',
    context: 'CanvasRenderingContext2D',
    flags: zarrArray('bool'),
    image: 'ImageData',
    mask: "NDArray<'bool'>",
    ndarray: "typeof import('ndarray')",
    pixels: "NDArray<'uint8'>",
    stored: zarrArray('float64'),
    zarr: "typeof import('zarrita')",
  },
  'python-bridge': { ...all('np datetime', 'PyValue'), py: 'Interpreter', words: 'string[]' },
  'random-pcg': { rng: 'Generator' },
  series: {
    ...all('price shop', 'Series'),
    nanoseconds: "NDArray<'int64'>",
    valid: "NDArray<'bool'>",
  },
  sparse: all('a links matrix', "SparseMatrix<'float64'>"),
  strings: all('first last names', 'Strings'),
  'symbol-table': { table: 'SymbolTable' },
  'table-io': all('corrections moreRows run sales', 'DataFrame'),
};
