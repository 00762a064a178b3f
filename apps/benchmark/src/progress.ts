/** Shows which case is running, on standard error: in place on a terminal, else a line for each. */
export class Progress {
  private readonly total: number;
  private readonly start = performance.now();
  private started = 0;

  constructor(total: number) {
    this.total = total;
  }

  /** The time so far, as `m:ss`. */
  get elapsed(): string {
    const seconds = Math.floor((performance.now() - this.start) / 1000);
    return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
  }

  begin(title: string): void {
    const line = `[${++this.started}/${this.total}, ${this.elapsed}] ${title}`;
    this.clear();
    process.stderr.write(
      process.stderr.isTTY ? line.slice(0, process.stderr.columns - 1) : `${line}\n`,
    );
  }

  /** Makes way for other output. */
  clear(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
