import { Add, Or, Subtract } from './lib/arithmetic-ops';
import { BOOL, overLanes, the } from './lib/dispatch';
import { Binary } from './lib/elementwise';

export function add(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  if (type === BOOL) return the<Binary<Or>>().run<u8>(under, n, out, a, b);
  return overLanes<Binary<Add>>(type, under, n, out, a, b);
}

export function subtract(type: i32, under: bool, n: i32, out: usize, a: usize, b: usize): i32 {
  return overLanes<Binary<Subtract>>(type, under, n, out, a, b);
}
