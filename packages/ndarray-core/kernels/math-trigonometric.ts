import { overFloats } from './lib/dispatch';
import { Unary } from './lib/elementwise';
import { PatchedBinary, PatchedUnary } from './lib/math/patched';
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
  return overFloats<PatchedUnary<Sin>>(type, under, n, out, a, b);
}

export function cos(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Cos>>(type, under, n, out, a, b);
}

export function tan(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Tan>>(type, under, n, out, a, b);
}

export function arcsin(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Arcsin>>(type, under, n, out, a, b);
}

export function arccos(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Arccos>>(type, under, n, out, a, b);
}

export function arctan(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedUnary<Arctan>>(type, under, n, out, a, b);
}

export function arctan2(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedBinary<Arctan2>>(type, under, n, out, a, b);
}

export function hypot(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<PatchedBinary<Hypot>>(type, under, n, out, a, b);
}

export function toRadians(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<Unary<ToRadians>>(type, under, n, out, a, b);
}

export function toDegrees(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overFloats<Unary<ToDegrees>>(type, under, n, out, a, b);
}
