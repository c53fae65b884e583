import type { Gap, RuleSet, Strategy } from "@tyto/dlp";
import { LimitError } from "@tyto/limits";
import { type SchemaAxiom, toFunctional } from "@tyto/owl";
import { inverse } from "./clause.ts";
import { addDetours } from "./normalise/detours.ts";
import type { NormalForm } from "./normalise/normal-form.ts";
import { normalise } from "./normalise/normalise.ts";
import { addPinnedValues } from "./normalise/pinned-values.ts";
import { RBox } from "./normalise/rbox.ts";
import { addSelfLoops } from "./normalise/self.ts";
import { dropImplied } from "./rules/implied.ts";
import { withIndividuals } from "./rules/individuals.ts";
import { Paths } from "./rules/paths.ts";
import { RuleWriter } from "./rules/rules.ts";
import { simplifyHelpers } from "./rules/simplify.ts";
import { nominalRules, successorRules } from "./rules/successors.ts";
import { type Outcome, Saturation, type SaturationOptions } from "./saturate/saturation.ts";
import { familiesOf } from "./skolemise/families.ts";
import { precedenceOf } from "./skolemise/precedence.ts";
import type { Problem } from "./skolemise/problem.ts";
import { Reach } from "./skolemise/reach.ts";
import { type Skolemised, skolemise } from "./skolemise/skolemise.ts";
import { addExcessiveSums } from "./skolemise/sums.ts";
import { Vocabulary } from "./vocabulary.ts";

const defaultBudget = (axioms: number): number => 250_000 + 25 * axioms;

export interface CompileOptions extends Omit<SaturationOptions, "share"> {
  readonly strategy?: Strategy;
  /** How many closures saturation may keep. */
  readonly budget?: number;
  /** Set to false to saturate as if unnamed elements could be anything. The answers are the same. */
  readonly prune?: boolean;
}

export interface Compilation extends RuleSet {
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

/** An ontology that is ready to be saturated. */
export interface Prepared {
  readonly problem: Problem;
  readonly axioms: readonly SchemaAxiom[];
  readonly vocabulary: Vocabulary;
  readonly rbox: RBox;
  readonly form: NormalForm;
  readonly skolemised: Skolemised;
}

/** Compiles axioms to disjunctive datalog that has the same consequences about the individuals of any data. */
export function compile(axioms: readonly SchemaAxiom[], options: CompileOptions = {}): Compilation {
  const prepared = prepare(axioms, options);
  const saturation = new Saturation(prepared.problem, options);
  saturation.run();
  const outcome = saturation.outcome();
  if (outcome.exhausted && options.strategy === "pure") return compile(axioms, { ...options, strategy: "skolem" });
  return finish(prepared, [outcome]);
}

/** The stages before saturation. */
export function prepare(axioms: readonly SchemaAxiom[], options: CompileOptions = {}): Prepared {
  const { strategy = "skolem", budget = defaultBudget(axioms.length), prune = true } = options;
  const vocabulary = new Vocabulary();
  const rbox = new RBox(axioms, vocabulary);
  const form = normalise(axioms, vocabulary, rbox);
  addPinnedValues(form, axioms, vocabulary, rbox);
  const countsItself = addSelfLoops(form, vocabulary);

  if (prune) addExcessiveSums(form, vocabulary, rbox);
  const families = familiesOf(form, vocabulary, rbox);
  const unlimited = countsItself || !prune;
  const edges = new Reach(form, families, unlimited);
  const clauses = form.clauses.length;
  addDetours(form, vocabulary, rbox, (down, up) => (edges.byRole(down) & edges.byRole(inverse(up))) !== 0n);
  const reach = form.clauses.length === clauses ? edges : new Reach(form, families, unlimited);
  const skolemised = skolemise(form, families, reach, vocabulary, { strategy, countsItself });

  const problem: Problem = {
    clauses: form.clauses,
    groups: skolemised.groups,
    pairwise: form.pairwise,
    ranges: vocabulary.ranges,
    precedence: precedenceOf(form, vocabulary.classes.length),
    dataRoles: vocabulary.properties.map(({ data }) => data),
    selves: vocabulary.selves,
    countsItself,
    reach: unlimited ? undefined : { classes: reach.classes, roles: reach.roles },
    budget,
  };
  return { problem, axioms, vocabulary, rbox, form, skolemised };
}

/** The stages after saturation, from the outcomes of all who took part in it. */
export function finish(prepared: Prepared, outcomes: readonly Outcome[]): Compilation {
  const { problem, vocabulary, form, skolemised } = prepared;
  const closures = problem.groups.map((_, group) => outcomes.reduce((sum, { kept }) => sum + kept[group], 0));
  if (outcomes.some(({ exhausted }) => exhausted)) throw overBudget(prepared, closures);

  const abandoned = new Set(outcomes.flatMap((outcome) => outcome.abandoned));
  const keptGroups = problem.groups.filter(({ treatment }, index) => treatment === "keep" || abandoned.has(index));
  const keptTerms = new Set(keptGroups.flatMap(({ symbols }) => symbols.map(({ term }) => term)));
  const kept = successorRules(form, skolemised, keptTerms, vocabulary);

  const writer = new RuleWriter(vocabulary);
  const clauses = dropImplied(
    outcomes.flatMap((outcome) => outcome.clauses),
    problem.precedence,
  );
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
  const simplified = simplifyHelpers({
    rules: [...rules, ...nominalRules(vocabulary, rules)],
    atMost: form.atMost.map(({ guard, limit, role }) => ({
      guard: guard === undefined ? undefined : writer.className(guard),
      limit,
      predicate: vocabulary.property(role).name,
      inverse: role % 2 === 1,
    })),
    successors: kept.successors,
  });
  const program = { ...simplified, rules: withIndividuals(simplified.rules, prepared.axioms) };

  const gaps = form.shortfalls.map(({ kind, axiom }) => ({ kind, subject: toFunctional(axiom) }));
  return {
    ...program,
    gaps: [...new Map(gaps.map((gap) => [`${gap.kind} ${gap.subject}`, gap])).values()],
    summary: {
      axioms: prepared.axioms.length,
      clauses: closures.reduce((sum, count) => sum + count, problem.clauses.length),
      rules: program.rules.length + program.atMost.length,
      disjunctiveRules: program.rules.filter(({ head }) => head.length > 1).length,
      keptSuccessors: [...new Set(kept.existentials.map(({ origin }) => toFunctional(origin)))],
    },
  };
}

function overBudget({ problem, form, skolemised }: Prepared, closures: readonly number[]): LimitError {
  const busiest = [...problem.groups.keys()].sort((a, b) => closures[b] - closures[a]).slice(0, 3);
  const lines = busiest.flatMap((index) => {
    const { symbols, restrictions } = problem.groups[index];
    const axioms = new Set(
      [
        ...form.atMost.filter(({ role }) => restrictions.some((restriction) => restriction.role === role)).slice(0, 2),
        ...form.existentials.filter((one) => symbols.some(({ term }) => term === skolemised.terms.get(one)?.[0])),
      ].map(({ origin }) => `    ${toFunctional(origin)}`),
    );
    const more = axioms.size > 4 ? [`    and ${axioms.size - 4} more`] : [];
    return [`  ${closures[index]} clauses from`, ...[...axioms].slice(0, 4), ...more];
  });
  return new LimitError(
    `saturation passed its budget of ${problem.budget} clauses; --max-clauses raises it. Most came from these axioms:\n${lines.join("\n")}`,
  );
}
