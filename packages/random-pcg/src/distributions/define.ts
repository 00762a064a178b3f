// The one mechanism under every distribution of scalars: it turns a row into a method.
import type { NDArray } from '@ndkit/ndarray-core';
import {
  allocateArray,
  blockSize,
  checkOptions,
  heap,
  safeToMap,
  scratchSlot,
  withScratch,
} from '@ndkit/ndarray-core/kernel';
import { type Domain, isInDomain, outOfDomain } from './domain.ts';
import { drawInto, type Kernel, type KernelName, type Sampler } from './draw-into.ts';
import { kernelsFor, type Source } from './kernels-for.ts';
import { asParameter, forEachBlock } from './parameter.ts';
import { checkOut, resultShape } from './result-shape.ts';
import { integerDraw, scalarDraw } from './scalar-draw.ts';
import type { FloatOptions } from './signatures.ts';
import { splitOptions } from './split-options.ts';

export type RowOptions = FloatOptions & { method?: string };

/** Throws if parameters that are each in their domain do not go together. */
export type JointCheck = (a: number, b: number, c: number) => void;

export interface Row {
  readonly name: string;
  /** The positional parameters, in order. */
  readonly parameters: Readonly<Record<string, Domain>>;
  readonly check?: JointCheck | undefined;
  readonly options: readonly (keyof RowOptions)[];
  sampler(options: RowOptions | undefined): Sampler;
}

export type Method = (this: Source, ...args: unknown[]) => number | NDArray;

/** Tells whether all parameters are numbers that need no conversion. */
function arePlain(values: unknown[], domains: readonly Domain[]): values is number[] {
  for (let i = 0; i < domains.length; i++) {
    const isCount = domains[i].dtype === 'int64';
    if (isCount ? !Number.isSafeInteger(values[i]) : typeof values[i] !== 'number') return false;
  }
  return true;
}

/** Runs a kernel on one set of parameters, without making an array. */
function drawOne(source: Source, sampler: Sampler, values: number[], domains: Domain[]): number {
  const kernels = kernelsFor(source);
  const out = kernels.cellsAddress();
  const floats = heap('float64');
  for (let i = 0, cell = out / 8 + 1; i < domains.length; i++, cell++) {
    if (domains[i].dtype === 'int64') heap('int64')[cell] = BigInt(values[i]);
    else floats[cell] = values[i];
  }
  (kernels[sampler.kernel] as Kernel)(1, out, out + 8, out + 16, out + 24);
  if (sampler.output === 'float64') return floats[out / 8];
  return sampler.output === 'int64'
    ? integerDraw(heap('int64')[out / 8])
    : heap('float32')[out / 4];
}

/** Fills `out` from one set of parameters, which need no arrays of their own. */
function drawAlike(
  source: Source,
  sampler: Sampler,
  values: number[],
  domains: Domain[],
  out: NDArray,
): void {
  withScratch(() => {
    const capacity = blockSize(out.size);
    const constants = domains.map(({ dtype }, i) => {
      const start = scratchSlot(capacity, 8) / 8;
      if (dtype === 'int64') heap(dtype).fill(BigInt(values[i]), start, start + capacity);
      else heap(dtype).fill(values[i], start, start + capacity);
      return 8 * start;
    });
    drawInto(out, source, sampler, [], [], constants);
  });
}

function checkJointly(parameters: readonly NDArray[], check: JointCheck): void {
  forEachBlock(parameters, (values, [a, b, c = a], count) => {
    for (let i = 0; i < count; i++) check(values[a + i], values[b + i], values[c + i]);
  });
}

/** Makes the method for `row`. A call that is refused draws nothing. */
export function define(row: Row): Method {
  const { name, check } = row;
  const names = Object.keys(row.parameters);
  const domains = Object.values(row.parameters);
  const dtypes = domains.map((domain) => domain.dtype);

  return function (...values) {
    const options: RowOptions | undefined = splitOptions(name, values, names);
    checkOptions(name, options, row.options);
    const sampler = row.sampler(options);
    for (let i = 0; i < domains.length; i++) {
      if (values[i] === undefined) values[i] = domains[i].fallback;
    }
    const [size, out] = [options?.size, options?.out];
    const isSized = size !== undefined || out !== undefined;
    if (out !== undefined) checkOut(out, sampler.output, size);

    if (arePlain(values, domains)) {
      for (let i = 0; i < domains.length; i++) {
        if (!isInDomain(values[i], domains[i])) {
          throw outOfDomain(name, names[i], values[i], domains[i]);
        }
      }
      check?.(values[0], values[1], values[2]);
      if (!isSized) return drawOne(this, sampler, values, domains);
      const result = out ?? allocateArray(sampler.output, resultShape([], size));
      drawAlike(this, sampler, values, domains, result);
      return result;
    }

    let parameters = domains.map((domain, i) => asParameter(name, names[i], values[i], domain));
    const shapes = parameters.map((parameter) => parameter.shape);
    const shape = resultShape(shapes, out?.shape ?? size);
    if (check) checkJointly(parameters, check);
    if (out !== undefined) parameters = parameters.map((parameter) => safeToMap(out, parameter));
    const result = out ?? allocateArray(sampler.output, shape);
    drawInto(result, this, sampler, dtypes, parameters);
    const isArray = isSized || values.some((value) => typeof value === 'object');
    return isArray ? result : (scalarDraw(result) as number);
  };
}

/** The row of a distribution whose only option is `size`, drawn by the kernel of its name. */
export function simple(
  name: KernelName,
  output: Sampler['output'],
  parameters: Row['parameters'],
  check?: JointCheck,
): Method {
  const sampler = { kernel: name, output };
  return define({ name, parameters, check, options: ['size'], sampler: () => sampler });
}
