export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** To three significant digits. */
export function figure(value: number): string {
  return value.toLocaleString("en-GB", { maximumSignificantDigits: 3 });
}

export function printRow(cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

/** Starts a Markdown table. */
export function printHeader(titles: string[]): void {
  console.log();
  printRow(titles);
  printRow(titles.map(() => "---"));
}
