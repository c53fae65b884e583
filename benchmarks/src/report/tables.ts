import { type Measurement, TYTO } from "../model.ts";
import { grouped, magnitude, ratios, summary, times } from "./figures.ts";
import { type Scale, stepsOf } from "./plot.ts";

/** Measurements by system, step and size. */
class Grid {
  readonly sizes: readonly number[];

  constructor(private readonly measurements: readonly Measurement[]) {
    this.sizes = [...new Set(measurements.map(({ size }) => size))].sort((a, b) => a - b);
  }

  /** Tyto's come first. */
  get lines(): (readonly [system: string, step: string])[] {
    const systems = new Set([TYTO, ...this.measurements.map(({ system }) => system)]);
    return [...systems].flatMap((system) =>
      stepsOf(this.measurements.filter((one) => one.system === system)).map((step) => [system, step] as const),
    );
  }

  at(system: string, step: string, size: number): Measurement | undefined {
    return this.measurements.find((one) => one.system === system && one.step === step && one.size === size);
  }

  cells(system: string, step: string, text: (one: Measurement) => string | undefined): string[] {
    return this.sizes.map((size) => {
      const found = this.at(system, step, size);
      return (found && text(found)) ?? "–";
    });
  }
}

const answersOf = ({ answers }: Measurement): string | undefined =>
  answers && `${grouped(answers.rows)}${answers.verdict === "unchecked" ? "" : `, ${answers.verdict}`}`;

/** A column for each size: Tyto's steps, then the other systems. */
export function scaling(measurements: readonly Measurement[], { unit, compared }: Scale): string {
  const grid = new Grid(measurements);
  const rows = grid.lines
    .filter(([system, step]) => system === TYTO || step === compared || step === "query: selective")
    .map(([system, step]) => [system, step, ...grid.cells(system, step, summary)]);
  const answers = ["", "rows answered", ...grid.cells(TYTO, compared, answersOf)];
  return table(["system", "step", ...grid.sizes.map((size) => `${magnitude(size)} ${unit}`)], [...rows, answers]);
}

/** Each of Tyto's steps against the one step of Konclude. */
export function againstKonclude(measurements: readonly Measurement[], { unit, compared }: Scale): string | undefined {
  const grid = new Grid(measurements);
  if (!measurements.some(({ system }) => system === "Konclude")) return undefined;
  const rows = grid.lines
    .filter(([system]) => system === TYTO)
    .map(([system, step]) => [
      system,
      step,
      ...grid.cells(system, step, (one) => ratios(one, grid.at("Konclude", compared, one.size))),
    ]);
  return table(["against Konclude", "time, memory", ...grid.sizes.map((size) => `${magnitude(size)} ${unit}`)], rows);
}

/** A column for each size that was also measured `factor` times as large. */
export function growth(measurements: readonly Measurement[], factor: number): string | undefined {
  const grid = new Grid(measurements);
  const sizes = grid.sizes.filter((size) => grid.sizes.includes(factor * size));
  if (sizes.length === 0) return undefined;
  const rows = grid.lines.map(([system, step]) => [
    system,
    step,
    ...sizes.map((size) => ratios(grid.at(system, step, factor * size), grid.at(system, step, size)) ?? "–"),
  ]);
  return table(
    ["growth", "time, memory", ...sizes.map((size) => `${magnitude(size)} to ${magnitude(factor * size)}`)],
    rows,
  );
}

/** Where there is no ratio, or the baseline's answers were amiss, a cell says how the baseline fared. */
export function againstBaseline(
  measurements: readonly Measurement[],
  baseline: readonly Measurement[],
): string | undefined {
  if (baseline.length === 0) return undefined;
  const [own, other] = [new Grid(measurements), new Grid(baseline)];
  const cell = (one: Measurement): string => {
    const ratio = one.answers?.verdict === "wrong" ? undefined : ratios(own.at(one.system, one.step, one.size), one);
    return ratio ?? `baseline: ${summary(one)}`;
  };
  const rows = other.lines.map(([system, step]) => [system, step, ...other.cells(system, step, cell)]);
  return table(
    ["against the baseline", "time, memory", ...other.sizes.map((size) => (size ? magnitude(size) : ""))],
    rows,
  );
}

/** A row for each measurement, with its time against the first of the same step and size. */
export function comparison(measurements: readonly Measurement[]): string {
  const firstOf = ({ size, step }: Measurement): number =>
    measurements.findIndex((one) => one.size === size && one.step === step);
  const ratio = (one: Measurement): string | undefined => {
    const first = measurements[firstOf(one)];
    const comparable = first !== one && first.outcome === "done" && one.outcome === "done";
    return comparable ? times(one.seconds, first.seconds) : undefined;
  };
  const columns: Record<string, (one: Measurement) => string | undefined> = {
    system: ({ system }) => system,
    step: ({ step }) => step,
    size: ({ size }) => (size > 0 ? grouped(size) : undefined),
    "time, memory": summary,
    "time against the first": ratio,
    "clauses per worker": ({ statistics }) => statistics?.clausesPerWorker?.map(grouped).join(" / "),
    "clauses sent": ({ statistics }) => statistics?.clausesSent?.toLocaleString("en-US"),
    answers: answersOf,
  };
  const used = Object.entries(columns).filter(([, cell]) => measurements.some((one) => cell(one) !== undefined));
  const rows = measurements.toSorted((a, b) => firstOf(a) - firstOf(b));
  return table(
    used.map(([heading]) => heading),
    rows.map((one) => used.map(([, cell]) => cell(one) ?? "")),
  );
}

/** The first two columns are words and the rest figures. */
function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const rule = headings.map((_, at) => (at < 2 ? "---" : "---:"));
  return [headings, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
