import { readString } from '../convert/scalars.ts';
import { PyValue } from './value.ts';

/** Something with a name and attributes: what `import`, `def` and `class` make. */
abstract class PyDefinition extends PyValue {
  /** `this.__name__` */
  get name(): string {
    return this.use((runtime, self) => readString(runtime, runtime.attribute(self, '__name__')));
  }

  /** The attribute `name`. */
  get(name: string): PyValue {
    return this.getAttr(name);
  }

  /** Sets the attribute `name`. */
  set(name: string, value: unknown): void {
    this.setAttr(name, value);
  }
}

/**
 * A Python module.
 *
 * @example
 * py.importModule('math').get('pi').toJS(); // 3.141592653589793
 */
export class PyModule extends PyDefinition {
  /** @internal */
  static override readonly kind = 'module';
}

/**
 * Anything that Python can call.
 *
 * @example
 * py.get('len').as(PyFunction).call('abc').toJS(); // 3
 */
export class PyFunction extends PyDefinition {
  /** @internal */
  static override readonly kind = 'callable';
}

/**
 * A Python class; `call` makes an instance.
 *
 * @example
 * py.importModule('fractions').get('Fraction').as(PyClass).call(1, 3).str(); // '1/3'
 */
export class PyClass extends PyDefinition {
  /** @internal */
  static override readonly kind = 'class';
}
