// An action that is put off, and put off again each time that it is asked for.

export class Timer {
  private pending: NodeJS.Timeout | undefined;

  constructor(private readonly action: () => void) {}

  get isRunning(): boolean {
    return this.pending !== undefined;
  }

  restart(milliseconds: number): void {
    clearTimeout(this.pending);
    this.pending = setTimeout(() => {
      this.pending = undefined;
      this.action();
    }, milliseconds);
  }

  dispose(): void {
    clearTimeout(this.pending);
    this.pending = undefined;
  }
}
