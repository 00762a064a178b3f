/** The method that Node's `console.log` calls. */
export const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');
