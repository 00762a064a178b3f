import { tooLarge } from '@ndkit/npy/kernel';

/** Counts the memory that a read is about to ask for, and refuses what `maxBytes` does not cover. */
export class Budget {
  private spent = 0;
  private readonly maxBytes: number;

  constructor(maxBytes: number) {
    this.maxBytes = maxBytes;
  }

  spend(bytes: number): void {
    this.spent += bytes;
    if (!(this.spent <= this.maxBytes))
      throw tooLarge('reading the table', this.spent, this.maxBytes);
  }
}
