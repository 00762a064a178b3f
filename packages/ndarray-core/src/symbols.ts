/** Where the runtime lacks `Symbol.dispose`, compilers lower `using` to this registered symbol. */
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

/** The method that Node's `console.log` calls. */
export const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');
