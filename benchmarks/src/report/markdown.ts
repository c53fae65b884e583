import {
  CLASSIFY,
  type Conditions,
  isTboxSuite,
  type Measurement,
  type Results,
  SCALING_SUITES,
  type Suite,
  TOTAL,
} from "../model.ts";
import { plot, type Scale } from "./plot.ts";
import { againstBaseline, againstKonclude, comparison, growth, scaling } from "./tables.ts";

export interface Report {
  readonly markdown: string;
  /** SVG, by the file name that the text refers to. */
  readonly plots: ReadonlyMap<string, string>;
}

const TITLES: Readonly<Record<Suite, string>> = {
  "tbox-plain": "A plain ontology",
  "tbox-sriq": "The ontology with unions, inverses, chains and counting",
  "tbox-sroiq": "The ontology with nominals too",
  horn: "A Horn university",
  disjunctive: "The university with disjunction and counting",
  chains: "Cases along chains",
  merges: "Many merges",
  updates: "One change, then a selective query",
  aggregate: "A filter, groups and an order over many rows",
  "max-1": "Many successors under max 1",
  "max-3": "Many successors under max 3",
  mapping: "Relational tables through a mapping",
  "query-workers": "A broad query on several workers",
  "compile-workers": "Compiling on several workers",
  given: "The given files",
  classify: "Classifying the given ontologies",
};

const BY_FACTS: Scale = { unit: "facts", compared: TOTAL };
const BY_AXIOMS: Scale = { unit: "axioms", compared: CLASSIFY };

/** Of runs that have no suite in common. `plotFolder` is put before the file name in each link to a plot. */
export function report(runs: readonly Results[], plotFolder = ""): Report {
  const plots = new Map<string, string>();
  const conditions = new Set(runs.map((run) => describe(run.conditions)));
  const sections = (Object.keys(TITLES) as Suite[]).flatMap((suite) => {
    const run = runs.find(({ measurements }) => measurements.some((one) => one.suite === suite));
    if (!run) return [];
    const [own, baseline] = [false, true].map((wanted) =>
      run.measurements.filter((one) => one.suite === suite && (one.baseline ?? false) === wanted),
    );
    const scale = isTboxSuite(suite) ? BY_AXIOMS : SCALING_SUITES.some((name) => name === suite) ? BY_FACTS : undefined;
    if (scale) plots.set(`${suite}.svg`, plot(TITLES[suite], own, scale));
    return [
      `### ${TITLES[suite]}`,
      conditions.size > 1 ? describe(run.conditions) : undefined,
      scale && `![Time and peak memory against ${scale.unit}](${plotFolder}${suite}.svg)`,
      ...tablesOf(suite, own, scale),
      againstBaseline(own, baseline),
    ];
  });
  const paragraphs = [...(conditions.size === 1 ? conditions : []), ...sections].filter((text) => text !== undefined);
  return { markdown: `${paragraphs.join("\n\n")}\n`, plots };
}

function tablesOf(suite: Suite, own: readonly Measurement[], scale?: Scale): (string | undefined)[] {
  if (suite === "updates") return [scaling(own, { ...BY_FACTS, compared: "query alone" }), growth(own, 100)];
  if (!scale) return [comparison(own)];
  return [scaling(own, scale), ...(isTboxSuite(suite) ? [againstKonclude(own, scale), growth(own, 10)] : [])];
}

function describe({ hardware, software, seed }: Conditions): string {
  return `Measured on ${hardware}, with ${software}; seed ${seed}.`;
}
