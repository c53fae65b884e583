export const SCALING_SUITES = ["horn", "disjunctive", "chains", "merges"] as const;
export const TBOX_SUITES = ["tbox-plain", "tbox-sriq", "tbox-sroiq"] as const;
const FIXED_SUITES = ["max-1", "max-3", "mapping", "aggregate", "query-workers", "compile-workers"] as const;
export const GENERATED_SUITES = [...FIXED_SUITES, ...TBOX_SUITES, ...SCALING_SUITES, "updates"] as const;

export type TboxSuite = (typeof TBOX_SUITES)[number];
/** `given` is the knowledge base that the command line names, and `classify` the ontologies. */
export type Suite = (typeof GENERATED_SUITES)[number] | "given" | "classify";

export const isTboxSuite = (suite: Suite): suite is TboxSuite => TBOX_SUITES.some((name) => name === suite);

/** The default settings, which every other system is compared with. */
export const TYTO = "Tyto";

/** The step that goes from files to all the answers. */
export const TOTAL = "total";

/** The step that goes from an ontology's file to its whole hierarchy. */
export const CLASSIFY = "classify";

/** What a measurement is of. A later one of the same subject replaces an earlier. */
export interface Subject {
  readonly suite: Suite;
  /** The facts asked of the generator, or the axioms or rows; 0 for given files. */
  readonly size: number;
  readonly system: string;
  readonly step: string;
  /** Measured on the build that `--baseline` names. */
  readonly baseline?: boolean;
}

export interface Cost {
  readonly outcome: "done" | "out of time" | "failed";
  readonly seconds: number;
  /** Peak resident memory. It is unknown without GNU time, and for a process that was cut off. */
  readonly megabytes?: number;
  /** Why it failed. */
  readonly cause?: string;
}

export interface Judgement {
  readonly rows: number;
  /** `right` and `wrong` are by the generator's own answers; `agrees` and `differs` by Tyto's, where it has none. */
  readonly verdict: "right" | "wrong" | "agrees" | "differs" | "unchecked";
}

/** The figures of `--stats` that the report shows. */
export interface Statistics {
  readonly clausesPerWorker?: readonly number[];
  readonly clausesSent?: number;
}

export interface Measurement extends Subject, Cost {
  readonly answers?: Judgement;
  readonly statistics?: Statistics;
}

/** What must be equal for the figures of two runs to stand in one table. */
export interface Conditions {
  readonly hardware: string;
  readonly software: string;
  readonly seed: number;
}

export interface Results {
  readonly conditions: Conditions;
  readonly measurements: readonly Measurement[];
}
