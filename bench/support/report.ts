export const ROUNDS = 7;

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

/** Collects samples by name. */
export class Samples {
  private readonly values = new Map<string, number[]>();

  add(name: string, value: number): void {
    this.values.set(name, [...(this.values.get(name) ?? []), value]);
  }

  median(name: string): number {
    return median(this.values.get(name) ?? []);
  }
}

export function ms(value: number): string {
  return `${Math.round(value).toLocaleString('en')} ms`;
}

export function times(ratio: number): string {
  return `${ratio.toFixed(ratio < 2 ? 2 : 1)}×`;
}

/** Prints a Markdown table, ready for docs/performance.md. */
export function printTable(head: string[], rows: string[][]): void {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${lines.join('\n')}\n`);
}
