export const LN2: f64 = 0.6931471805599453;
export const LOG2_E: f64 = 1.4426950408889634;
export const LOG10_E: f64 = 0.4342944819032518;
export const PI: f64 = 3.141592653589793;
export const HALF_PI: f64 = 1.5707963267948966;

// A constant's head has at most half the bits of its type, so that its product with another such
// number is exact. The tail is the rest.
export const LN2_HEAD_32: f64 = 0.693115234375;
export const LN2_TAIL_32: f64 = 3.194618329871446e-5;
export const LN2_HEAD_64: f64 = 0.6931471824645996;
export const LN2_TAIL_64: f64 = -1.904654299957768e-9;
