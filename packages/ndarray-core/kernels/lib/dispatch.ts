// Chooses the element type once, before the loop. A `Loop` is a class with a method
// `run<T>(under, n, out, a, b): i32`; classes stand in for functions because AssemblyScript
// specialises on types only. None is ever instantiated.

// The codes of the dtype table.
export const BOOL = 0;
export const INT8 = 1;
export const INT16 = 3;
export const UINT16 = 4;
export const INT32 = 5;
export const UINT32 = 6;
export const INT64 = 7;
export const UINT64 = 8;
export const FLOAT16 = 9;
export const FLOAT32 = 10;
export const FLOAT64 = 11;
export const COMPLEX64 = 12;
export const COMPLEX128 = 13;

/** Something to call the methods of a stateless class on. */
// @inline
export function the<Class>(): Class {
  return changetype<Class>(0);
}

/** Runs `Loop` on an integer type; bool counts as uint8. */
export function overIntegers<Loop>(type: i32, n: i32, out: usize, a: usize, b: usize): i32 {
  const loop = the<Loop>();
  if (type === INT8) return loop.run<i8>(false, n, out, a, b);
  if (type === INT16) return loop.run<i16>(false, n, out, a, b);
  if (type === UINT16) return loop.run<u16>(false, n, out, a, b);
  if (type === INT32) return loop.run<i32>(false, n, out, a, b);
  if (type === UINT32) return loop.run<u32>(false, n, out, a, b);
  if (type === INT64) return loop.run<i64>(false, n, out, a, b);
  if (type === UINT64) return loop.run<u64>(false, n, out, a, b);
  return loop.run<u8>(false, n, out, a, b);
}

/** Runs `Loop` on f32 or f64: the type itself, or that of the parts of a complex one. */
export function overFloats<Loop>(
  type: i32,
  under: bool,
  n: i32,
  out: usize,
  a: usize,
  b: usize,
): i32 {
  if (type === FLOAT32 || type === COMPLEX64) return the<Loop>().run<f32>(under, n, out, a, b);
  return the<Loop>().run<f64>(under, n, out, a, b);
}

/** Runs `Loop` on any integer or float type. A complex element counts as two floats. */
export function overLanes<Loop>(
  type: i32,
  under: bool,
  n: i32,
  out: usize,
  a: usize,
  b: usize,
): i32 {
  if (type < FLOAT16) return overIntegers<Loop>(type, n, out, a, b);
  return overFloats<Loop>(type, under, type < COMPLEX64 ? n : 2 * n, out, a, b);
}
