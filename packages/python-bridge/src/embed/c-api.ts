import koffi, { type TypeObject } from 'koffi';

/** A C pointer. User-space addresses are below 2^53, and a number costs less than a bigint. */
export type Address = number;

/** `Py_buffer`, whose layout is part of the stable ABI. */
export interface PyBuffer {
  buf: Address;
  obj: Address;
  len: number;
  itemsize: number;
  readonly: number;
  ndim: number;
  format: Address;
  shape: Address;
  strides: Address;
  suboffsets: Address;
  internal: Address;
}

/** `PyStatus`; `type` is 0 on success. */
export interface PyStatus {
  type: number;
  message: string | null;
}

/** What each C type in the table below is in JS. */
interface JsTypes {
  void: undefined;
  ptr: Address;
  size: number;
  int: number;
  int64: number | bigint;
  double: number;
  str: string;
  str16: string;
  bytes: ArrayBufferView;
  ints: readonly number[];
  ptrs: readonly Address[];
  /** One pointer, which the function may replace. */
  slot: [Address];
  status: PyStatus;
}

/**
 * The result and then the parameters of each function. None of them steals a reference. All return
 * a new one, except `PyTuple_GetItem` and `PyErr_Occurred`, which lend theirs.
 */
const FUNCTIONS = {
  Py_DecodeLocale: ['ptr', 'str', 'ptr'],
  Py_DecRef: ['void', 'ptr'],
  Py_EndInterpreter: ['void', 'ptr'],
  Py_IncRef: ['void', 'ptr'],
  Py_InitializeEx: ['void', 'int'],
  Py_IsInitialized: ['int'],
  Py_NewInterpreterFromConfig: ['status', 'slot', 'ints'],
  Py_PreInitialize: ['status', 'bytes'],
  Py_SetProgramName: ['void', 'ptr'],
  PyBuffer_Release: ['void', 'ptr'],
  PyBytes_AsString: ['ptr', 'ptr'],
  PyBytes_FromStringAndSize: ['ptr', 'bytes', 'size'],
  PyCFunction_NewEx: ['ptr', 'ptr', 'ptr', 'ptr'],
  PyComplex_FromDoubles: ['ptr', 'double', 'double'],
  PyComplex_ImagAsDouble: ['double', 'ptr'],
  PyComplex_RealAsDouble: ['double', 'ptr'],
  PyDict_New: ['ptr'],
  PyDict_SetItem: ['int', 'ptr', 'ptr', 'ptr'],
  PyErr_Clear: ['void'],
  PyErr_Fetch: ['void', 'slot', 'slot', 'slot'],
  PyErr_NormalizeException: ['void', 'slot', 'slot', 'slot'],
  PyErr_Occurred: ['ptr'],
  PyEval_RestoreThread: ['void', 'ptr'],
  PyEval_SaveThread: ['ptr'],
  PyException_SetTraceback: ['int', 'ptr', 'ptr'],
  PyFloat_AsDouble: ['double', 'ptr'],
  PyFloat_FromDouble: ['ptr', 'double'],
  PyFrozenSet_New: ['ptr', 'ptr'],
  PyImport_ImportModule: ['ptr', 'str'],
  PyIter_Next: ['ptr', 'ptr'],
  PyList_Append: ['int', 'ptr', 'ptr'],
  PyList_New: ['ptr', 'size'],
  PyLong_AsLongLongAndOverflow: ['int64', 'ptr', 'ptr'],
  PyLong_FromLongLong: ['ptr', 'int64'],
  PyLong_FromString: ['ptr', 'str', 'ptr', 'int'],
  PyMapping_Keys: ['ptr', 'ptr'],
  PyMapping_Values: ['ptr', 'ptr'],
  PyMemoryView_FromBuffer: ['ptr', 'ptr'],
  PyMemoryView_FromMemory: ['ptr', 'ptr', 'size', 'int'],
  PyNumber_ToBase: ['ptr', 'ptr', 'int'],
  PyObject_GetAttr: ['ptr', 'ptr', 'ptr'],
  PyObject_GetAttrString: ['ptr', 'ptr', 'str'],
  PyObject_GetBuffer: ['int', 'ptr', 'ptr', 'int'],
  PyObject_IsInstance: ['int', 'ptr', 'ptr'],
  PyObject_IsTrue: ['int', 'ptr'],
  PyObject_Size: ['size', 'ptr'],
  PyObject_Type: ['ptr', 'ptr'],
  PyObject_VectorcallDict: ['ptr', 'ptr', 'ptrs', 'size', 'ptr'],
  PyPreConfig_InitPythonConfig: ['void', 'bytes'],
  PySequence_Tuple: ['ptr', 'ptr'],
  PySet_Add: ['int', 'ptr', 'ptr'],
  PySet_New: ['ptr', 'ptr'],
  PyTuple_GetItem: ['ptr', 'ptr', 'size'],
  PyUnicode_AsEncodedString: ['ptr', 'ptr', 'str', 'str'],
  PyUnicode_DecodeUTF16: ['ptr', 'str16', 'size', 'str', 'ints'],
} as const satisfies Record<string, readonly (keyof JsTypes)[]>;

type Signature<Row> = Row extends readonly [infer Result extends keyof JsTypes, ...infer Rest]
  ? (...args: { [K in keyof Rest]: JsTypes[Rest[K] & keyof JsTypes] }) => JsTypes[Result]
  : never;

/** The part of CPython's C API that the bridge uses. */
export type CApi = {
  readonly [Name in keyof typeof FUNCTIONS]: Signature<(typeof FUNCTIONS)[Name]>;
} & {
  readonly None: Address;
  readonly True: Address;
  readonly False: Address;
  readonly PyBuffer: TypeObject;
};

/** Python counts on the stack of a main thread, 8 MiB; koffi's own is smaller by default. */
const STACK_BYTES = 16 * 1024 * 1024;

function enlargeStack(): void {
  try {
    koffi.config({ sync_stack_size: STACK_BYTES });
  } catch {
    // Another user of koffi has already fixed its settings, which serve all but deep recursion.
  }
}

/** Loads libpython with its symbols global, where extension modules look for them. */
export function loadCApi(path: string): CApi {
  enlargeStack();
  const library = koffi.load(path, { global: true });
  const word = 'intptr_t';
  const types: Partial<Record<keyof JsTypes, Parameters<typeof koffi.type>[0]>> = {
    ptr: word,
    size: word,
    bytes: 'void *',
    ints: 'int *',
    ptrs: 'intptr_t *',
    slot: koffi.inout('intptr_t *'),
    status: koffi.struct({ type: 'int', func: 'str', message: 'str', exitcode: 'int' }),
  };
  const functions = Object.entries(FUNCTIONS).map(([name, row]) => {
    const [result, ...parameters] = row.map((type) => types[type] ?? type);
    const bind = () => library.func(name, result, parameters);
    // Only Python 3.12 and later have this one.
    const isOptional = name === 'Py_NewInterpreterFromConfig';
    return [name, isOptional ? (...args: unknown[]): unknown => bind()(...args) : bind()];
  });
  const symbol = (name: string): Address => Number(library.symbol(name));
  return Object.fromEntries([
    ...functions,
    ['None', symbol('_Py_NoneStruct')],
    ['True', symbol('_Py_TrueStruct')],
    ['False', symbol('_Py_FalseStruct')],
    [
      'PyBuffer',
      // biome-ignore format: a C struct
      koffi.struct({
        buf: word, obj: word, len: word, itemsize: word, readonly: 'int', ndim: 'int',
        format: word, shape: word, strides: word, suboffsets: word, internal: word,
      }),
    ],
  ]) as CApi;
}
