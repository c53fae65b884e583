import { compile } from "@tyto/compiler";
import { decodeLiteral } from "@tyto/datatypes";
import type { BodyAtom, Program, Term } from "@tyto/dlp";
import { type Content, type Evaluator, reasonOver, type Settings } from "@tyto/knowledge";
import { LimitError, Limits } from "@tyto/limits";
import { type Axiom, isSchemaAxiom, toFunctional } from "@tyto/owl";
import { isLiteral } from "@tyto/results";
import { type Case, CONTRADICTION, claimsAbout, type Findings, NAMESPACE, namesIn, SAME, shortName } from "./cases.ts";

/** One way to run Tyto. All must find the same. */
export interface Variant {
  readonly name: string;
  readonly settings?: Settings;
  readonly prune?: false;
  /** Gives each query an engine of its own that has only the certificate, and asks about one individual by name. */
  readonly resume?: true;
}

export const VARIANTS: readonly Variant[] = [
  { name: "skolem" },
  { name: "pure", settings: { strategy: "pure" } },
  { name: "unpruned", prune: false },
  { name: "no magic sets", settings: { magicSets: false } },
  { name: "resumed", resume: true },
];

export interface Run {
  /** Absent if the budget ran out. */
  readonly findings?: Findings;
  readonly hasGaps: boolean;
  /** Of processor time, so that a busy machine changes no tally. */
  readonly milliseconds: number;
}

const BUDGET_MILLISECONDS = 2000;
const CLOCK_INTERVAL = 64;

export async function run(axioms: Case, variant: Variant): Promise<Run> {
  const start = process.cpuUsage();
  const elapsed = (): number => process.cpuUsage(start).user / 1000;
  let calls = 0;
  const checkpoint = (): void => {
    if (++calls % CLOCK_INTERVAL === 0 && elapsed() > BUDGET_MILLISECONDS) throw new LimitError("out of time");
  };
  try {
    return { ...(await reason(axioms, variant, new Limits({ checkpoint }))), milliseconds: elapsed() };
  } catch (error) {
    if (error instanceof LimitError) return { hasGaps: false, milliseconds: elapsed() };
    throw error;
  }
}

async function reason(axioms: Case, variant: Variant, limits: Limits): Promise<Omit<Run, "milliseconds">> {
  const content = variant.prune === false ? withoutPruning(axioms, limits) : { axioms };
  const reasoner = await reasonOver(content, variant.settings ?? {}, limits);
  try {
    const { rules, facts, gaps } = reasoner.theory;
    const hasGaps = gaps.length > 0;
    const verdict = reasoner.check(limits);
    if (!verdict.consistent) return { findings: new Set([CONTRADICTION]), hasGaps };

    const { certificate } = verdict;
    const evaluator = (): Evaluator =>
      variant.resume ? reasoner.evaluator(rules, facts, { certificate }) : reasoner.consistent(limits);
    const names = namesIn(axioms);
    const answers = new Map<string, Set<string>>();
    const follows = (claim: string): boolean => {
      const [predicate, ...terms] = claim.split(" ");
      if (terms.length === 1 && variant.resume && terms[0] === names.individuals[0]) {
        return evaluator().holds([atomOf(predicate, [{ kind: "individual", name: NAMESPACE + terms[0] }])], limits);
      }
      const rows = answers.get(predicate) ?? extension(evaluator(), predicate, terms.length, limits);
      answers.set(predicate, rows);
      return rows.has(terms.join(" "));
    };
    return { findings: new Set(claimsAbout(names).filter(follows)), hasGaps };
  } finally {
    reasoner.close();
  }
}

function atomOf(predicate: string, terms: readonly Term[]): BodyAtom {
  if (predicate === SAME) return { kind: "equal", left: terms[0], right: terms[1] };
  return { kind: "predicate", predicate: NAMESPACE + predicate, terms };
}

function extension(evaluator: Evaluator, predicate: string, arity: number, limits: Limits): Set<string> {
  const variables = ["x", "y"].slice(0, arity);
  const terms = variables.map((name): Term => ({ kind: "variable", name }));
  const { count, rows } = evaluator.answer({ variables, body: [atomOf(predicate, terms)] }, limits);
  const names = evaluator
    .nodesOf(rows)
    .map((node) => (isLiteral(node) ? decodeLiteral(node).lexical : shortName(node)));
  return new Set(Array.from({ length: count }, (_, row) => names.slice(row * arity, (row + 1) * arity).join(" ")));
}

/**
 * The library has no setting for this, so it is given a program, and class assertions that need no further compiling.
 * A negative data assertion does, and that case is pruned after all.
 */
function withoutPruning(axioms: Case, limits: Limits): Content {
  const named = axioms.flatMap((axiom, index): Axiom[] => {
    if (axiom.kind !== "classAssertion" || axiom.expression.kind === "class") return [axiom];
    const expression = { kind: "class", iri: `${NAMESPACE}Asserted${index}` } as const;
    return [
      { kind: "subClassOf", sub: expression, sup: axiom.expression },
      { ...axiom, expression },
    ];
  });
  const schema = named.filter(isSchemaAxiom);
  const program: Program = {
    implicit: [],
    ...compile(schema, { prune: false, checkpoint: () => limits.checkpoint() }),
    prefixes: {},
    ontologies: [],
    signature: { classes: [], objectProperties: [], dataProperties: [], annotationProperties: [] },
    axioms: schema.map((axiom) => toFunctional(axiom)),
    compiledBy: "skolem",
  };
  return { programs: [program], axioms: named.filter((axiom) => !isSchemaAxiom(axiom)) };
}
