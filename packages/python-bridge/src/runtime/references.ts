import type { Address } from '../embed/c-api.ts';
import { CollectionWatch, letWeakTargetsGo, reportExternalMemory } from './collector.ts';

/** A Python reference that belongs to a JS object. Its address is 0 once it is released. */
export interface Reference {
  address: Address;
  readonly owner: WeakRef<object>;
  readonly onRelease: (() => void) | undefined;
}

/** What a reference is taken to hold, at least: its object, and the records of it on this side. */
const BYTES_PER_REFERENCE = 1024;
/** The table looks for a collection whenever new references hold this much. */
const POLL_BYTES = 1024 * 1024;

/** The references that JS objects own. After each full collection, it drops those of the dead. */
export class References {
  private readonly live = new Set<Reference>();
  private readonly collections = new CollectionWatch(() => {
    this.isSweepDue = true;
    if (!this.mustWait()) this.sweepIfDue();
  });
  private isSweepDue = false;
  private addedBytes = 0;
  private countAtPoll = 0;

  /** While `mustWait` holds, a sweep is put off until the next {@link pollIfDue}. */
  constructor(
    private readonly drop: (addresses: Address[]) => void,
    private readonly mustWait: () => boolean,
  ) {}

  get count(): number {
    return this.live.size;
  }

  /** Takes over a reference until `owner` is collected. `bytes` is the memory that it holds. */
  add(owner: object, address: Address, bytes = 0, onRelease?: () => void): Reference {
    const reference = { address, owner: new WeakRef(owner), onRelease };
    this.live.add(reference);
    this.addedBytes += BYTES_PER_REFERENCE + bytes;
    this.collections.arm();
    return reference;
  }

  release(references: readonly Reference[]): void {
    const addresses: Address[] = [];
    for (const reference of references) {
      if (!this.live.delete(reference)) continue;
      addresses.push(reference.address);
      reference.address = 0;
      reference.onRelease?.();
    }
    if (addresses.length > 0) this.drop(addresses);
  }

  releaseAll(): void {
    this.release([...this.live]);
  }

  /** Keeps memory flat in a synchronous loop, where no finalizer runs. */
  pollIfDue(): void {
    this.sweepIfDue();
    if (this.addedBytes < POLL_BYTES) return;
    this.addedBytes = 0;
    // V8 knows the size of buffers already, and what `using` released needs no collection.
    reportExternalMemory((this.live.size - this.countAtPoll) * BYTES_PER_REFERENCE);
    this.collections.poll();
    this.countAtPoll = this.live.size;
    letWeakTargetsGo();
  }

  private sweepIfDue(): void {
    if (!this.isSweepDue) return;
    this.isSweepDue = false;
    this.release([...this.live].filter(({ owner }) => owner.deref() === undefined));
    this.countAtPoll = this.live.size;
    if (this.live.size > 0) this.collections.arm();
  }
}
