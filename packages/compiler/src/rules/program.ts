import type { Implicit, RuleSet } from "@tyto/dlp";
import type { Checkpoint } from "../checkpoint.ts";
import type { Clause } from "../clause.ts";
import type { Existential } from "../normalise/normal-form.ts";
import type { Prepared } from "../prepare.ts";
import type { Outcome } from "../saturate/saturation.ts";
import { dropImplied } from "./implied.ts";
import { withIndividuals } from "./individuals.ts";
import { Paths } from "./paths.ts";
import { RuleWriter } from "./rules.ts";
import { simplifyHelpers } from "./simplify.ts";
import { nominalRules, successorRules } from "./successors.ts";

export interface CompiledProgram extends RuleSet {
  readonly implicit: readonly Implicit[];
  /** The existentials that have an `a_f`. */
  readonly kept: readonly Existential[];
}

/** Puts the saturated clauses, and all that stayed out of saturation, together as a program. */
export function programOf(prepared: Prepared, outcomes: readonly Outcome[], checkpoint: Checkpoint): CompiledProgram {
  const { problem, vocabulary, form } = prepared;
  const markers = Object.values(problem.markers);
  const isUnmarked = (clause: Clause): boolean =>
    !clause.some(({ kind, symbol }) => kind === "class" && markers.includes(symbol));
  const saturated = outcomes.flatMap(({ clauses }) => clauses).filter(isUnmarked);
  const clauses = dropImplied(saturated, problem.precedence, checkpoint);

  const kept = successorRules(
    prepared,
    outcomes.flatMap(({ groups }) => groups),
  );
  const writer = new RuleWriter(vocabulary, prepared.nominals.atoms);
  const paths = new Paths(vocabulary, prepared.rbox);
  const rules = [
    ...[
      ...clauses.map((clause) => writer.rule(clause)),
      ...form.pairwise.map((pairwise) => writer.pairwise(pairwise)),
      ...kept.rules,
      ...form.rules,
    ].map(paths.onEdges),
    ...form.safeRules.map(paths.fromPathsToEdges),
    ...paths.rules(),
    ...form.pathRules,
  ];
  const atMost = form.atMost.map(({ guard, limit, role }) => ({
    guard: guard === undefined ? undefined : writer.className(guard),
    limit,
    predicate: vocabulary.property(role).name,
    inverse: role % 2 === 1,
  }));
  const whole = { rules: rules.concat(nominalRules(vocabulary, rules)), atMost, successors: kept.successors };
  const implicit = implicitOf(prepared, outcomes);
  const simplified = simplifyHelpers(whole, {
    read: implicit.map(({ trigger }) => trigger),
    asserted: implicit.flatMap(({ filler }) => filler ?? []),
    checkpoint,
  });
  return {
    rules: withIndividuals(simplified.rules, prepared.axioms),
    atMost: simplified.atMost,
    successors: simplified.successors,
    implicit: implicit.map((one) => ({ ...one, trigger: simplified.aliases.get(one.trigger) ?? one.trigger })),
    kept: kept.existentials,
  };
}

/** The existentials that leave nothing in the program but what follows from them. */
function implicitOf({ skolemised, vocabulary }: Prepared, outcomes: readonly Outcome[]): Implicit[] {
  return outcomes
    .flatMap(({ groups }) => groups)
    .filter(({ treatment, unfolded }) => treatment === "summarise" && !unfolded)
    .sort((one, other) => one.group - other.group)
    .flatMap(({ group }) => skolemised.existentials[group])
    .map(({ trigger, role, filler }) => {
      const { name: predicate, data } = vocabulary.property(role);
      const implicit = { trigger: vocabulary.classes[trigger], predicate, inverse: role % 2 === 1 };
      return data || filler === undefined ? implicit : { ...implicit, filler: vocabulary.classes[filler] };
    });
}
