import { types } from 'node:util';
import { checkOptions, describe } from '@ndkit/ndarray-core/kernel';
import { checkConverter, type TypeConverter } from './convert/converter.ts';
import { writeBytes } from './convert/scalars.ts';
import { toPlainPython, toPython } from './convert/to-python.ts';
import type { Address } from './embed/c-api.ts';
import { checkMainThread, launchMain } from './embed/launch.ts';
import { locatePython } from './embed/locate.ts';
import { Runtime } from './runtime/runtime.ts';
import { execute } from './snippet.ts';
import { checkText } from './values/check-text.ts';
import { PyTuple } from './values/collections.ts';
import { PyFunction, PyModule } from './values/definitions.ts';
import { PyValue, type Wrapper } from './values/value.ts';

/** Which Python to start. */
export interface StartOptions {
  /** A command, the path of an interpreter, or the folder of an environment. */
  python?: string;
}

let main: Interpreter | undefined;

/**
 * CPython, running inside this process. Its methods throw what Python raises as a
 * `PythonException`.
 *
 * @example
 * const py = Interpreter.start();
 * py.importModule('numpy').callMethod('median', y, kwargs({ axis: 0 })).toJS();
 */
export class Interpreter {
  readonly #runtime: Runtime;

  protected constructor(runtime: Runtime) {
    if (!(runtime instanceof Runtime)) {
      throw new TypeError('get an Interpreter from Interpreter.start(), not with new');
    }
    this.#runtime = runtime;
    runtime.interpreter = this;
  }

  /**
   * Starts Python, or returns the interpreter that runs already. It is the first of: the `python`
   * option, `NDKIT_PYTHON`, the active virtual or conda environment, a `.venv` in the working
   * directory or above, and `python3` or `python` on `PATH`.
   *
   * @throws {Error} if that Python cannot be embedded, if another one runs, or in a worker thread.
   */
  static start(options?: StartOptions): Interpreter {
    checkOptions('Interpreter.start', options, ['python']);
    const python = options?.python;
    if (python !== undefined && (typeof python !== 'string' || python === '')) {
      throw new TypeError(`python must be a path or a command; got ${describe(python)}`);
    }
    checkMainThread();
    if (main === undefined) main = new Interpreter(launchMain(locatePython(python)));
    else if (python !== undefined) {
      const [wanted, running] = [locatePython(python), main.#runtime.installation];
      if (wanted.prefix !== running.prefix || wanted.library !== running.library) {
        throw new Error(`cannot start ${python}: this process already runs ${main.executable}`);
      }
    }
    return main;
  }

  /** @internal */
  get runtime(): Runtime {
    return this.#runtime;
  }

  /** Python's version, such as `'3.12.1'`. */
  get version(): string {
    return this.#runtime.installation.version.join('.');
  }

  /** The path of the Python whose library and packages are in use. */
  get executable(): string {
    return this.#runtime.installation.executable;
  }

  /**
   * For finding leaks: how many Python objects JS holds, and how many JS functions, errors and
   * arrays Python holds. `None`, booleans, safe integers and floats but NaN need no reference.
   */
  get liveReferences(): { python: number; js: number } {
    return { python: this.#runtime.references.count, js: this.#runtime.pins.size };
  }

  /**
   * `import name`. For a dotted name, the last module.
   *
   * @throws {ImportError} if there is none.
   */
  importModule(name: string): PyModule {
    return this.#make(PyModule, (runtime) =>
      runtime.apply('importlib.import_module', checkText(runtime, 'name', name)),
    );
  }

  /**
   * Makes a module from source text or the bytes of a `.pyc` file. Python can import it by `name`,
   * which is unique by default, and replaces any module of that name.
   *
   * @throws {ImportError} for the bytecode of another Python version.
   */
  createModule(contents: string | Uint8Array, options?: { name?: string }): PyModule {
    checkOptions('createModule', options, ['name']);
    return this.#make(PyModule, (runtime) =>
      runtime.apply(
        '_ndkit.create_module',
        types.isUint8Array(contents)
          ? writeBytes(runtime, contents)
          : checkText(runtime, 'contents that are not bytes', contents),
        checkText(runtime, 'name', options?.name ?? ''),
      ),
    );
  }

  /** Compiles a lambda, such as `'lambda x: x + 1'`, which sees the global variables. */
  compileLambda(code: string): PyFunction {
    return this.#make(PyFunction, (runtime) =>
      runtime.apply('_ndkit.compile_lambda', checkText(runtime, 'code', code)),
    );
  }

  /**
   * Runs statements, which may be indented as a whole. What they assign is global; `variables` are
   * seen by this code alone. As a tagged template, it passes each value as an object.
   *
   * @example
   * py.run('total = sum(xs)', { xs: [1, 2] });
   * py.run`greeting = 'Hello, ' + ${name}`;
   */
  run(code: string, variables?: object): void;
  run(code: TemplateStringsArray, ...values: unknown[]): void;
  run(code: string | TemplateStringsArray, ...rest: unknown[]): void {
    this.#runtime.locked(() => execute(this.#runtime, 'exec', code, rest));
  }

  /**
   * Evaluates an expression, with variables or as a tagged template, like {@link run}.
   *
   * @example
   * py.eval`sorted(${words}, key=len)`.toJS();
   */
  eval(code: string, variables?: object): PyValue;
  eval(code: TemplateStringsArray, ...values: unknown[]): PyValue;
  eval(code: string | TemplateStringsArray, ...rest: unknown[]): PyValue {
    return this.#make(PyValue, (runtime) => execute(runtime, 'eval', code, rest));
  }

  /**
   * The global variable `name`, or else the built-in.
   *
   * @throws {KeyError} if there is neither.
   */
  get(name: string): PyValue {
    return this.#make(PyValue, (runtime) =>
      runtime.apply('_ndkit.get_global', checkText(runtime, 'name', name)),
    );
  }

  /** Sets a global variable. */
  set(name: string, value: unknown): void {
    this.#make(PyValue, (runtime) =>
      runtime.apply(
        '_ndkit.set_global',
        checkText(runtime, 'name', name),
        toPython(runtime, value),
      ),
    );
  }

  /**
   * Deletes a global variable.
   *
   * @throws {KeyError} if there is none.
   */
  del(name: string): void {
    this.#make(PyValue, (runtime) =>
      runtime.apply('_ndkit.del_global', checkText(runtime, 'name', name)),
    );
  }

  /** Loads a pickle. **For trusted data only**: a pickle can run any code. */
  load(pickle: Uint8Array): PyValue {
    if (!types.isUint8Array(pickle)) {
      throw new TypeError(`pickle must be a Uint8Array; got ${describe(pickle)}`);
    }
    return this.#make(PyValue, (runtime) =>
      runtime.apply('pickle.loads', writeBytes(runtime, pickle)),
    );
  }

  /** Writes out what Python's standard output and error have buffered: any unfinished line. */
  flush(): void {
    this.#make(PyValue, (runtime) => runtime.apply('_ndkit.flush'));
  }

  /**
   * Converts a JS value as an argument would be: arrays share their memory, and the rest is copied.
   *
   * @throws {TypeError} for a value with no counterpart.
   */
  toPython(value: unknown): PyValue {
    return this.#make(PyValue, (runtime) => toPython(runtime, value));
  }

  /** A `tuple` of the items; a JS array alone converts to a `list`. */
  tuple(items: Iterable<unknown>): PyTuple {
    return this.#make(PyTuple, (runtime) =>
      runtime.apply('builtins.tuple', toPython(runtime, [...items])),
    );
  }

  /** A `float`; a whole number alone converts to an `int`. */
  float(value: number): PyValue {
    return this.#make(PyValue, (runtime) =>
      runtime.apply('builtins.float', toPlainPython(runtime, value)),
    );
  }

  /** The `slice` that Python writes as `start:stop:step`. */
  slice(start?: number | null, stop?: number | null, step?: number | null): PyValue {
    return this.#make(PyValue, (runtime) =>
      runtime.apply('builtins.slice', ...[start, stop, step].map((v) => toPlainPython(runtime, v))),
    );
  }

  /**
   * Adds a converter, ahead of earlier ones and the defaults. Returns a function that removes it.
   *
   * @throws {TypeError} if it has only half of a direction.
   */
  registerConverter<T>(converter: TypeConverter<T>): () => void {
    checkConverter(converter);
    const runtime = this.#runtime;
    const type = converter.pythonType && this.toPython(converter.pythonType);
    // Python refuses what is no class here, and not in the midst of some later conversion.
    if (type) this.toPython(null).isInstance(type);
    const entry = { converter, type, active: new Set<Address>() };
    runtime.converters = [entry, ...runtime.converters];
    return () => {
      runtime.converters = runtime.converters.filter((other) => other !== entry);
      type?.release();
    };
  }

  #make<T extends PyValue>(wrapper: Wrapper<T>, create: (runtime: Runtime) => Address): T {
    const runtime = this.#runtime;
    return runtime.locked(() => new wrapper(runtime, create(runtime)));
  }
}
