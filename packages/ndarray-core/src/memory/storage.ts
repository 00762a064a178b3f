import type { DataOf, DTypeInfo, Elements } from '../dtype/table.ts';
import { deferral } from '../engine/deferral.ts';
import { ValueError } from '../errors.ts';
import { allocateBuffer, recycleBuffer, reuseBuffer } from './allocator.ts';

// A typed array with a buffer of its own costs V8 about a microsecond, unless it is so small that
// it lives on the JS heap. The sizes just above that are cut from a shared slab.
const ON_HEAP_BYTES = 64;
const SLAB_ITEM_BYTES = 1024;
const SLAB_BYTES = 16 * 1024;

let slab: ArrayBuffer;
let slabUsed = SLAB_BYTES;

/** The memory that an array and its views share. */
export class Storage {
  /** Whether code outside ndkit may hold the buffer, which is then never recycled. */
  exposed: boolean;
  /** Whether `keep` has taken it out of the reach of `scope`. */
  kept = false;
  /** Set while `fuse` has put off computing the elements. It must `adopt` them, or throw. */
  produce: (() => void) | undefined;
  private data: DataOf | undefined;
  /** The size of `data` as it was given. Asking a typed array of unknown type is slow. */
  private bytes: number;

  constructor(data: DataOf | undefined, exposed: boolean) {
    this.data = data;
    this.bytes = data === undefined ? 0 : data.byteLength;
    this.exposed = exposed;
  }

  /** The typed array, for use during one operation. */
  borrow(): DataOf {
    const { data } = this;
    if (data === undefined) return this.demand();
    if (this.exposed && data.byteLength < this.bytes) {
      throw new ValueError('the buffer of this array was transferred or shrunk');
    }
    return data;
  }

  /** The typed array, for good. One that was cut from a slab first moves to its own buffer. */
  expose(): DataOf {
    const data = this.borrow();
    deferral?.beforeWrite(this);
    if (!this.exposed && this.bytes <= SLAB_ITEM_BYTES) this.data = data.slice();
    this.exposed = true;
    return this.borrow();
  }

  release(): void {
    const { data } = this;
    this.data = undefined;
    this.produce = undefined;
    if (!data || this.exposed || this.bytes <= SLAB_ITEM_BYTES) return;
    deferral?.beforeWrite(this);
    recycleBuffer(data.buffer);
  }

  adopt(data: DataOf): this {
    this.data = data;
    this.bytes = data.byteLength;
    this.produce = undefined;
    return this;
  }

  private demand(): DataOf {
    this.produce?.();
    if (this.data) return this.data;
    throw new ValueError(
      'this array was released by scope or using; return it from the scope, or keep() it',
    );
  }
}

/** Makes the typed array for `size` elements. */
export function allocateData(info: DTypeInfo, size: number, zeroed: boolean): DataOf {
  const bytes = size * info.itemsize;
  const length = size * info.lanes;
  if (bytes <= ON_HEAP_BYTES) return new info.Data(length);
  if (bytes <= SLAB_ITEM_BYTES) {
    if (slabUsed + bytes > SLAB_BYTES) {
      slab = new ArrayBuffer(SLAB_BYTES);
      slabUsed = 0;
    }
    const start = slabUsed;
    slabUsed += (bytes + 7) & ~7;
    return new info.Data(slab, start, length);
  }
  const used = reuseBuffer(bytes);
  const data = new info.Data(used ?? allocateBuffer(bytes, zeroed));
  if (used && zeroed) (data as Elements).fill(typeof data[0] === 'bigint' ? 0n : 0);
  return data;
}
