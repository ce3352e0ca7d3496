import { within, type Area } from "../area";
import { LEAVE, type Outputs } from "../model";

/** A rectangle of solution cells that are all written, and the variable of each. */
interface Run {
  readonly area: Area;
  variableAt(i: number, j: number): number;
}

/** The solution's cells as few rectangles, around those that must be left alone. */
export function solutionRuns({ solution }: Outputs): Run[] {
  return solution.flatMap(({ area, variables }) => {
    const runs: Run[] = [];
    const spans = Array.from({ length: area.rows }, (_, i) => writtenSpans(variables, i * area.columns, area.columns));
    for (let top = 0, next = 1; top < area.rows; top = next++) {
      while (next < area.rows && isSame(spans[next], spans[top])) next++;
      const first = top;
      for (const [left, width] of spans[top]) {
        runs.push({
          area: within(area, top, left, next - top, width),
          variableAt: (i, j) => variables[(first + i) * area.columns + left + j],
        });
      }
    }
    return runs;
  });
}

type Span = readonly [start: number, width: number];

function writtenSpans(variables: ArrayLike<number>, first: number, count: number): Span[] {
  const spans: Span[] = [];
  for (let j = 0; j < count; j++) {
    const start = j;
    while (j < count && variables[first + j] !== LEAVE) j++;
    if (j > start) spans.push([start, j - start]);
  }
  return spans;
}

function isSame(a: readonly Span[], b: readonly Span[]): boolean {
  return a.length === b.length && a.every(([start, width], k) => start === b[k][0] && width === b[k][1]);
}

/** Every area that an answer may be written to, beside the results sheet. */
export function targetAreas(outputs: Outputs): Area[] {
  const { objective, status, log } = outputs;
  return [
    ...solutionRuns(outputs).map(({ area }) => area),
    ...[objective, log, status].filter((area) => area !== undefined),
  ];
}
