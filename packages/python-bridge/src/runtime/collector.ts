// Makes V8's garbage collector work for Python's objects, even inside one synchronous loop.
import { createContext, Script } from 'node:vm';
import { permanentMemory, viewMemory } from '../embed/c-memory.ts';

/** More than there are reports between two collections. */
const BALLAST_SLOTS = 256;

const ballast: WeakRef<ArrayBuffer>[] = [];
let reports = 0;
let anchor: number | undefined;
let checkpoint: (() => void) | undefined;

/**
 * V8 keeps the target of a new or newly read `WeakRef` alive until the next microtask checkpoint,
 * which a synchronous loop never reaches. A context with its own, empty queue provides one, and
 * runs nobody's promises.
 */
export function letWeakTargetsGo(): void {
  if (checkpoint === undefined) {
    const context = createContext({}, { microtaskMode: 'afterEvaluate' });
    const script = new Script('');
    checkpoint = () => script.runInContext(context);
  }
  checkpoint();
}

/**
 * Brings the next full collection nearer, as `bytes` of buffers would. Left to itself V8 spaces
 * them ever wider, since the records of dead references survive the collection that kills them.
 * The buffer is only a length, and is never read; a weak reference lets it outlive minor collections.
 */
export function reportExternalMemory(bytes: number): void {
  if (bytes <= 0) return;
  anchor ??= permanentMemory(1);
  ballast[reports++ % BALLAST_SLOTS] = new WeakRef(viewMemory(anchor, Math.min(bytes, 2 ** 30)));
}

/** Notices garbage collections: between tasks by a finalizer, and within one by being polled. */
export class CollectionWatch {
  private readonly finalizer: FinalizationRegistry<undefined>;
  private isArmed = false;
  private canaries: WeakRef<object>[] = [];

  constructor(private readonly onCollection: () => void) {
    this.finalizer = new FinalizationRegistry(() => {
      this.isArmed = false;
      onCollection();
    });
  }

  /** Asks for the finalizer's notice of the next collection. */
  arm(): void {
    if (!this.isArmed) this.finalizer.register({}, undefined);
    this.isArmed = true;
  }

  /**
   * Reading a weak reference saves its target from a collection that is under way. So each canary
   * is read once only, at half the age of the list, which soon exceeds the length of a collection.
   */
  poll(): void {
    const count = this.canaries.push(new WeakRef({}));
    if (count % 2 === 1) return;
    if (this.canaries[count / 2 - 1].deref() !== undefined) return;
    this.canaries = [];
    this.onCollection();
  }
}
