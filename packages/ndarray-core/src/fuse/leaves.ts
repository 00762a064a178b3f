import { sameShape } from '../array/layout.ts';
import { NDArray } from '../array/ndarray.ts';
import { mayOverlap } from '../array/overlap.ts';
import { keep } from '../memory/scope.ts';
import { Storage } from '../memory/storage.ts';
import type { Value } from './step.ts';

/** The most views of one memory that are watched. Past it, the oldest is copied and forgotten. */
const MAX_VIEWS = 256;

type Leaf = Value & { array: NDArray };

/** A view of the elements of `a` that outlives its release. */
function pin(a: NDArray): NDArray {
  const storage = new Storage(a.storage.borrow(), true);
  return new NDArray(storage, a.info, a.shape, a.strides, a.offset, false, false);
}

/** What stands for the memory of `storage`, which others may wrap too if it is exposed. */
function memoryOf(storage: Storage): object {
  return storage.exposed ? storage.borrow().buffer : storage;
}

function sameView(a: NDArray, b: NDArray): boolean {
  return (
    a.storage.borrow() === b.storage.borrow() &&
    a.dtype === b.dtype &&
    a.offset === b.offset &&
    sameShape(a.shape, b.shape) &&
    sameShape(a.strides, b.strides)
  );
}

function detach(leaf: Leaf): void {
  leaf.array = keep(leaf.array.copy());
}

/**
 * The arrays that steps read. A step runs later than its call, and must still see the elements of
 * that moment, so a leaf is copied before its memory is written to.
 */
export class Leaves {
  /** How many distinct views have been added. */
  count = 0;
  private readonly byMemory = new WeakMap<object, Leaf[]>();

  /** The leaf for `a`: one for all equal views, so that a pass reads it once. */
  of(a: NDArray): Value {
    const { dtype, shape, size } = a;
    const known = this.byMemory.get(memoryOf(a.storage))?.find((leaf) => sameView(leaf.array, a));
    return known ?? this.add({ dtype, shape, size, step: undefined, array: undefined }, a);
  }

  /** Makes `value` a leaf with the elements of `a`. */
  add(value: Value, a: NDArray): Value {
    const leaf = Object.assign(value, { step: undefined, array: pin(a) });
    const memory = memoryOf(a.storage);
    const views = this.byMemory.get(memory) ?? [];
    this.byMemory.set(memory, views);
    if (views.push(leaf) > MAX_VIEWS) detach(views.shift() as Leaf);
    if (a.size > 1) this.count++;
    return leaf;
  }

  /** Copies the leaves that a write to `target`, or to anywhere in `storage`, could change. */
  protect(storage: Storage, target?: NDArray): void {
    const memory = memoryOf(storage);
    const views = this.byMemory.get(memory);
    if (views === undefined) return;
    const written = target && pin(target);
    const isAtRisk = (leaf: Leaf): boolean => !written || mayOverlap(leaf.array, written);
    this.byMemory.set(
      memory,
      views.filter((leaf) => !isAtRisk(leaf)),
    );
    for (const leaf of views.filter(isAtRisk)) detach(leaf);
  }
}
