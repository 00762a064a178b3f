// IEEE 754 binary16: a sign bit, 5 exponent bits biased by 15, and 10 fraction bits.

/** The value of float16 bits. */
export function decodeFloat16(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 0x1f;
  const fraction = bits & 0x3ff;
  if (exponent === 0x1f) return fraction === 0 ? sign * Infinity : NaN;
  if (exponent === 0) return (sign * fraction) / 0x1000000;
  return (sign * (0x400 + fraction) * (1 << exponent)) / 0x2000000;
}

/** The bits of the float16 nearest to `value`; a tie goes to the even one. */
export function encodeFloat16(value: number): number {
  if (Number.isNaN(value)) return 0x7e00;
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  const magnitude = Math.abs(value);
  if (magnitude >= 65520) return sign | 0x7c00;
  // Counted up from the subnormals, whose step is 2^-24; each binade doubles the step.
  const binade = Math.max(0, 31 - Math.clz32(magnitude * 0x4000));
  const steps = (magnitude * 0x1000000) / (1 << binade);
  const rounded = steps + 0x10000000000000 - 0x10000000000000;
  return sign | ((binade << 10) + rounded);
}
