import {
  type ArrayLike,
  asarray,
  type ComplexDType,
  type DType,
  type DTypeOf,
  NDArray,
  type Scalar,
  ValueError,
} from '@ndkit/ndarray-core';
import {
  type AsDType,
  allocateArray,
  checkChoice,
  checkOptions,
  commonShape,
  createView,
  describe,
  describeShape,
  fromScalar,
  hasKind,
  stretch,
} from '@ndkit/ndarray-core/kernel';
import type { Axis } from './axis.ts';
import { EvenAxis } from './even-axis.ts';
import { checkFillValue } from './fill-value.ts';
import { type Inexact, inexact } from './inexact.ts';
import { asRealArray, countingPart, type Keys } from './keys.ts';
import { lookUp, METHODS, type Method } from './look-up.ts';
import { fillMisses, type OnMiss, putValues, refuseMisses } from './misses.ts';
import { UnevenAxis } from './uneven-axis.ts';

type Widened<D> = D extends ComplexDType ? 'complex128' : 'float64';

type InterpnDType<D extends DType, M> = AsDType<M extends 'nearest' ? Inexact<D> : Widened<D>>;

/** The options of {@link interpn}, with SciPy's defaults. */
export interface InterpnOptions<M extends Method = Method> {
  /** By default `'linear'`. */
  method?: M;
  /** Whether a point off the grid throws; by default it does. */
  boundsError?: boolean;
  /** What such a point gives otherwise; by default NaN. `null` extrapolates. */
  fillValue?: Scalar | null;
}

/** Checks the coordinates along one axis of `values`, and copies them. */
function toNodes(coordinates: ArrayLike, axis: number, length: number): Float64Array {
  const name = `points[${axis}]`;
  const given = asRealArray(name, coordinates);
  if (given.ndim !== 1 || given.size !== length || length === 0) {
    throw new ValueError(
      `${name} must list a coordinate for each of the ${length} values along axis ${axis}, and at least one; got shape ${describeShape(given.shape)}`,
    );
  }
  const nodes = given.astype('float64').data;
  const direction = Math.sign(nodes[length - 1] - nodes[0]);
  const wrong = nodes.findIndex(
    (x, i) => !Number.isFinite(x) || (i > 0 && !((x - nodes[i - 1]) * direction > 0)),
  );
  if (wrong < 0) return nodes;
  throw new ValueError(
    `${name} must be finite, and strictly ascending or descending; entry ${wrong} is ${nodes[wrong]}`,
  );
}

/** Takes `(..., d)` points, a flat list of their coordinates, or one array for each axis. */
function toSamples(xi: ArrayLike, d: number): Keys {
  if (Array.isArray(xi) && xi.some((item) => item instanceof NDArray)) {
    if (xi.length !== d) {
      throw new ValueError(`xi must have an array for each of the ${d} axes; got ${xi.length}`);
    }
    const columns = xi.map((item) => asRealArray('xi', item));
    const shape = commonShape(columns.map((column) => column.shape));
    return { shape, parts: columns.map((a) => stretch(a, shape).reshape([...shape, 1])) };
  }
  const given = asRealArray('xi', xi);
  const rows = given.ndim < 2 && given.size % d === 0 ? given.reshape([given.size / d, d]) : given;
  if (rows.shape.at(-1) === d) return { shape: rows.shape.slice(0, -1), parts: [rows] };
  throw new ValueError(`xi must have shape (..., ${d}); got ${describeShape(given.shape)}`);
}

/** Repeats each key for every entry of the `trailing` axes, whose indices it gains. */
function withTrailingAxes({ shape, parts }: Keys, trailing: readonly number[]): Keys {
  const full = [...shape, ...trailing];
  const repeated = parts.map((part) =>
    createView(
      part,
      part.shape.toSpliced(-1, 0, ...trailing),
      part.strides.toSpliced(-1, 0, ...trailing.map(() => 0)),
    ),
  );
  const indices = trailing.map((_, i) => countingPart(full, shape.length + i));
  return { shape: full, parts: [...repeated, ...indices] };
}

/** Gives missed points `fillValue`, save for those with a NaN coordinate, which give NaN. */
function fillOutside(out: NDArray, width: number, fillValue: Scalar): OnMiss {
  const fill = fillMisses(out, fillValue);
  if (Number.isNaN(fillValue)) return fill;
  const nan = fromScalar(NaN, out.dtype);
  return (blocks) => {
    fill(blocks);
    const { numbers, coordinates } = blocks.missed();
    for (let i = 0; i < coordinates.length; i++) {
      const key = Math.floor(i / width);
      if (Number.isNaN(coordinates[i])) putValues(out, numbers.subarray(key, key + 1), nan);
    }
  };
}

/**
 * Interpolates on a grid whose axes may be unevenly spaced, as SciPy's `interpn` does, into a new
 * array.
 *
 * @param points The coordinates of the nodes along each of `d` axes, ascending or descending.
 * @param values The values at the nodes. Axes after the first `d` carry over to the result.
 * @param xi The points to sample, of shape `(..., d)`. A JS array that holds `NDArray`s is SciPy's
 * tuple: one array for each axis, as `meshgrid` gives.
 * @throws {ValueError} if the shapes disagree, or for a point off the grid while `boundsError` is set.
 * @example
 * interpn([[0, 1, 10]], [0, 10, 100], [[0.5], [5.5]]).tolist(); // [5, 55]
 */
export function interpn<V extends ArrayLike, M extends Method = 'linear'>(
  points: readonly ArrayLike[],
  values: V,
  xi: ArrayLike,
  options?: InterpnOptions<M>,
): NDArray<InterpnDType<DTypeOf<V>, M>> {
  checkOptions('interpn', options, ['method', 'boundsError', 'fillValue']);
  const { method = 'linear', boundsError = true, fillValue = NaN } = options ?? {};
  const isLinear = checkChoice('method', method, METHODS) === 'linear';
  checkChoice('boundsError', boundsError, [true, false]);
  if (!Array.isArray(points)) {
    throw new TypeError(`points must be a JS array of axes; got ${describe(points)}`);
  }
  const given: NDArray = asarray(values);
  const d = points.length;
  if (d === 0 || d > given.ndim) {
    throw new ValueError(`points must have from 1 to ${given.ndim} axes, as values does; got ${d}`);
  }

  // Descending axes are turned round, in the nodes and in a view of the values.
  const strides = [...given.strides];
  let { offset } = given;
  const axes: Axis[] = points.map((coordinates, axis) => {
    const nodes = toNodes(coordinates, axis, given.shape[axis]);
    if (nodes[0] > nodes[nodes.length - 1]) {
      nodes.reverse();
      offset += (nodes.length - 1) * strides[axis];
      strides[axis] *= -1;
    }
    return new UnevenAxis(nodes, !boundsError && fillValue === null);
  });
  const source = createView(given, given.shape, strides, offset);
  const trailing = given.shape.slice(d);
  const keys = withTrailingAxes(toSamples(xi, d), trailing);

  const widened = hasKind(given.dtype, 'c') ? 'complex128' : 'float64';
  const dtype: DType = isLinear ? widened : inexact(given.dtype);
  const fill = checkFillValue('fillValue', fillValue ?? NaN, dtype);
  const out = allocateArray(dtype, keys.shape);
  const onMiss = boundsError ? refuseMisses(axes, ValueError) : fillOutside(out, given.ndim, fill);
  const allAxes = [...axes, ...trailing.map((length) => new EvenAxis(length))];
  lookUp(source, allAxes, keys, isLinear ? d : 0, out, onMiss);
  return out as NDArray<InterpnDType<DTypeOf<V>, M>>;
}
