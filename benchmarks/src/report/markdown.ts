import { type Measurement, type Results, SCALING_SUITES, type Suite, TOTAL, TYTO } from "../model.ts";
import { grouped, magnitude, summary } from "./figures.ts";
import { plot, stepsOf } from "./plot.ts";

export interface Report {
  readonly markdown: string;
  /** SVG, by the file name that the text refers to. */
  readonly plots: ReadonlyMap<string, string>;
}

const TITLES: Readonly<Record<Suite, string>> = {
  horn: "A Horn university",
  disjunctive: "The university with disjunction and counting",
  chains: "Cases along chains",
  merges: "Many merges",
  "max-1": "Many successors under max 1",
  "max-3": "Many successors under max 3",
  mapping: "Relational tables through a mapping",
  "query-workers": "A broad query on several workers",
  "compile-workers": "Compiling on several workers",
  given: "The given files",
};

/** `plotFolder` is put before the file name in each link to a plot. */
export function report({ conditions, measurements }: Results, plotFolder = ""): Report {
  const plots = new Map<string, string>();
  const sections = Object.entries(TITLES).flatMap(([suite, title]) => {
    const own = measurements.filter((one) => one.suite === suite);
    if (own.length === 0) return [];
    if (!SCALING_SUITES.some((name) => name === suite)) return [`### ${title}`, comparison(own)];
    plots.set(`${suite}.svg`, plot(title, own));
    return [`### ${title}`, `![Time and peak memory against facts](${plotFolder}${suite}.svg)`, scaling(own)];
  });
  const { hardware, software, seed } = conditions;
  return {
    markdown: `${[`Measured on ${hardware}, with ${software}; seed ${seed}.`, ...sections].join("\n\n")}\n`,
    plots,
  };
}

/** A column for each size: Tyto's steps, then the other systems. */
function scaling(measurements: readonly Measurement[]): string {
  const sizes = [...new Set(measurements.map(({ size }) => size))].sort((a, b) => a - b);
  const cells = (system: string, step: string, text: (one: Measurement) => string | undefined): string[] =>
    sizes.map((size) => {
      const found = measurements.find((one) => one.system === system && one.step === step && one.size === size);
      return (found && text(found)) ?? "–";
    });
  const rows = [...new Set([TYTO, ...measurements.map(({ system }) => system)])].flatMap((system) =>
    stepsOf(measurements.filter((one) => one.system === system))
      .filter((step) => system === TYTO || step === TOTAL || step === "query: selective")
      .map((step) => [system, step, ...cells(system, step, summary)]),
  );
  const answers = ["", "rows answered", ...cells(TYTO, TOTAL, ({ answers }) => answers && grouped(answers.rows))];
  return table(["system", "step", ...sizes.map((size) => `${magnitude(size)} facts`)], [...rows, answers]);
}

/** A row for each measurement, with its time against the first of the same step and size. */
function comparison(measurements: readonly Measurement[]): string {
  const firstOf = ({ size, step }: Measurement): number =>
    measurements.findIndex((one) => one.size === size && one.step === step);
  const ratio = (one: Measurement): string | undefined => {
    const first = measurements[firstOf(one)];
    const comparable = first !== one && first.outcome === "done" && one.outcome === "done";
    return comparable ? `${(one.seconds / first.seconds).toFixed(2)}×` : undefined;
  };
  const columns: Record<string, (one: Measurement) => string | undefined> = {
    system: ({ system }) => system,
    step: ({ step }) => step,
    size: ({ size }) => (size > 0 ? grouped(size) : undefined),
    "time, memory": summary,
    "time against the first": ratio,
    "clauses per worker": ({ statistics }) => statistics?.clausesPerWorker?.map(grouped).join(" / "),
    "clauses sent": ({ statistics }) => statistics?.clausesSent?.toLocaleString("en-US"),
    answers: ({ answers }) =>
      answers && `${grouped(answers.rows)}${answers.verdict === "unchecked" ? "" : `, ${answers.verdict}`}`,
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
