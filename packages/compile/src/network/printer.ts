/** Does not repeat a line for a run that has had to start again. */
export class Printer {
  private told = new Map<number, Set<string>>();
  private muted = new Map<number, Set<string>>();

  constructor(private readonly onPrint: ((line: string) => void) | undefined) {}

  print(statement: number, line: string): void {
    this.told.set(statement, (this.told.get(statement) ?? new Set<string>()).add(line));
    if (!this.muted.get(statement)?.delete(line)) this.onPrint?.(line);
  }

  restart(): void {
    [this.muted, this.told] = [this.told, new Map()];
  }
}
