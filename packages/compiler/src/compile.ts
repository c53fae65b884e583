import type { Gap, Implicit, RuleSet } from "@tyto/dlp";
import { LimitError } from "@tyto/limits";
import { type SchemaAxiom, toFunctional } from "@tyto/owl";
import type { Checkpoint } from "./checkpoint.ts";
import { type Prepared, type PrepareOptions, prepare } from "./prepare.ts";
import { programOf } from "./rules/program.ts";
import { type Outcome, type Progress, Saturation, type SaturationOptions } from "./saturate/saturation.ts";
import { secondAttempt } from "./saturate/second-attempt.ts";
import type { Problem } from "./skolemise/problem.ts";

export type CompileOptions = PrepareOptions & Omit<SaturationOptions, "slice">;

export interface Compilation extends RuleSet {
  readonly implicit: readonly Implicit[];
  readonly gaps: Gap[];
  readonly summary: {
    readonly axioms: number;
    readonly clauses: number;
    readonly rules: number;
    readonly disjunctiveRules: number;
    /** The axioms whose existentials have an `a_f` in the program. */
    readonly keptSuccessors: string[];
  };
}

const NO_PROGRESS: Progress = { kept: 0, waiting: 0 };

/** The checkpoint of the stages that have no progress to tell. */
export const checkpointOf =
  (options: CompileOptions): Checkpoint =>
  () =>
    options.checkpoint?.(NO_PROGRESS);

/** Compiles axioms to disjunctive datalog that has the same consequences about the individuals of any data. */
export function compile(axioms: readonly SchemaAxiom[], options: CompileOptions = {}): Compilation {
  const prepared = prepare(axioms, options, checkpointOf(options));
  const first = saturate(prepared.problem, options);
  const again = secondAttempt(prepared.problem, [first]);
  return finish(prepared, [again ? saturate(again, options) : first], checkpointOf(options));
}

export function saturate(problem: Problem, options: CompileOptions): Outcome {
  const saturation = new Saturation(problem, options);
  saturation.run();
  return saturation.outcome();
}

/** The stages after saturation, from the outcomes of all who took part in it. */
export function finish(prepared: Prepared, outcomes: readonly Outcome[], checkpoint: Checkpoint): Compilation {
  if (outcomes.some(({ exhausted }) => exhausted)) throw overBudget(prepared, outcomes);
  const { kept, ...program } = programOf(prepared, outcomes, checkpoint);
  const gaps = prepared.form.shortfalls.map(({ kind, axiom }) => ({ kind, subject: toFunctional(axiom) }));
  return {
    ...program,
    gaps: [...new Map(gaps.map((gap) => [`${gap.kind} ${gap.subject}`, gap])).values()],
    summary: {
      axioms: prepared.axioms.length,
      clauses: outcomes.reduce((sum, { derived }) => sum + derived, prepared.problem.clauses.length),
      rules: program.rules.length + program.atMost.length,
      disjunctiveRules: program.rules.filter(({ head }) => head.length > 1).length,
      keptSuccessors: [...new Set(kept.map(({ origin }) => origin))].map((axiom) => toFunctional(axiom)),
    },
  };
}

function overBudget({ problem, form, skolemised }: Prepared, outcomes: readonly Outcome[]): LimitError {
  const busiest = outcomes
    .flatMap(({ groups }) => groups)
    .sort((a, b) => b.kept - a.kept)
    .slice(0, 3);
  const lines = busiest.flatMap(({ group, kept }) => {
    const { restrictions } = problem.groups[group];
    const counting = form.atMost.filter(({ role }) => restrictions.some((restriction) => restriction.role === role));
    const origins = new Set([...counting.slice(0, 2), ...skolemised.existentials[group]].map(({ origin }) => origin));
    const axioms = [...origins].slice(0, 4).map((origin) => `    ${toFunctional(origin)}`);
    return [`  ${kept} clauses from`, ...axioms, ...(origins.size > 4 ? [`    and ${origins.size - 4} more`] : [])];
  });
  return new LimitError(
    `saturation passed its budget of ${problem.budget} clauses; --max-clauses raises it. Most came from these axioms:\n${lines.join("\n")}`,
  );
}
