import { overFloats } from './lib/dispatch';
import { Unary } from './lib/elementwise';
import { VectorArccos, VectorArcsin, VectorArctan, VectorArctan2 } from './lib/math/arc';
import { TabledArctan } from './lib/math/arctan-table';
import { VectorHypot, WidenedHypot } from './lib/math/hypot';
import { PatchedBinary, PatchedUnary } from './lib/math/patched';
import { VectorTan } from './lib/math/sine';
import { TabledCos, TabledSin } from './lib/math/sine-table';
import { WidenedCos, WidenedSin, WidenedTan } from './lib/math/sine-widened';
import {
  Arccos,
  Arcsin,
  Arctan,
  Arctan2,
  Cos,
  Hypot,
  Sin,
  Tan,
  ToDegrees,
  ToRadians,
} from './lib/math/trigonometric-ops';

export function sin(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Sin, WidenedSin, TabledSin>>(type, under, n, out, a, b);
}

export function cos(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Cos, WidenedCos, TabledCos>>(type, under, n, out, a, b);
}

export function tan(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Tan, WidenedTan, VectorTan>>(type, under, n, out, a, b);
}

export function arcsin(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Arcsin, VectorArcsin>>(type, under, n, out, a, b);
}

export function arccos(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Arccos, VectorArccos>>(type, under, n, out, a, b);
}

export function arctan(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Arctan, VectorArctan, TabledArctan>>(type, under, n, out, a, b);
}

export function arctan2(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedBinary<Arctan2, VectorArctan2>>(type, under, n, out, a, b);
}

export function hypot(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedBinary<Hypot, WidenedHypot, VectorHypot>>(type, under, n, out, a, b);
}

export function toRadians(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<Unary<ToRadians>>(type, under, n, out, a, b);
}

export function toDegrees(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<Unary<ToDegrees>>(type, under, n, out, a, b);
}
