import type { BodyAtom, Gap } from "@tyto/dlp";
import { counterexamplesOf, type LogicalAxiom, member, named } from "@tyto/entailment";
import {
  constant,
  factsOf,
  faultOf,
  membershipOf,
  type Reasoner,
  readAxiom,
  readClass,
  readName,
} from "@tyto/knowledge";
import { InputError } from "@tyto/limits";
import {
  type Assertion,
  type ClassExpression,
  type Individual,
  isAssertion,
  isSchemaAxiom,
  NOTHING,
  type SchemaAxiom,
  toFunctional,
} from "@tyto/owl";
import type { ExplainRequest } from "./api.ts";
import { type FactPremise, individualsIn, supposed } from "./premises.ts";

/** An individual of which nothing is known but what is assumed. It has no name, so no key or rule applies to it. */
export const ANY = "_:any";

/** Under the assumptions, the goal has to follow, or, without one, a contradiction. */
export interface Obligation {
  readonly assumptions: readonly FactPremise[];
  readonly goal?: readonly BodyAtom[];
  /** Its fresh individuals have IRIs, which may be other names of known things even under unique names. */
  readonly hasFreshNames?: boolean;
}

/** It follows if all its obligations are met, given the definitions. */
export interface Claim {
  /** Without one, the claim is that the knowledge base is inconsistent. */
  readonly statement?: LogicalAxiom;
  readonly obligations: readonly Obligation[];
  /** Those of a key restate the keys among the axioms that are in force. */
  definitions(axioms: readonly SchemaAxiom[]): readonly SchemaAxiom[];
  /** Those that it is about. */
  readonly individuals: readonly Individual[];
  /** Why it may follow though an obligation is not met. */
  readonly gaps?: readonly Gap[];
}

const INCONSISTENCY: Claim = { obligations: [{ assumptions: [] }], definitions: () => [], individuals: [] };

export async function readClaim(reasoner: Reasoner, request: ExplainRequest): Promise<Claim> {
  const { individual, class: expression, axiom } = request;
  if (axiom !== undefined) {
    if ((individual ?? expression) !== undefined) throw new InputError("give an axiom or a class, not both");
    const statement = await readAxiom(reasoner, axiom);
    if (!isSchemaAxiom(statement) && !isAssertion(statement)) throw new InputError(`${axiom} claims nothing`);
    return claimOf(statement, reasoner);
  }
  if (expression === undefined) {
    if (individual !== undefined) throw new InputError("give the class that the individual is in too");
    return INCONSISTENCY;
  }
  if (individual === undefined) return unsatisfiability(await readClass(reasoner, expression), reasoner);
  const iri = await readName(reasoner, individual, "individual");
  return claimOf(member(iri, await readClass(reasoner, expression)), reasoner);
}

export function unsatisfiability(sub: ClassExpression, reasoner: Reasoner): Claim {
  return subsumption({ kind: "subClassOf", sub, sup: named(NOTHING) }, reasoner);
}

/** The class that the claim calls unsatisfiable. */
export function emptiedClass({ statement }: Claim): ClassExpression | undefined {
  return statement?.kind === "subClassOf" && isNothing(statement.sup) ? statement.sub : undefined;
}

const isNothing = (expression: ClassExpression): boolean => expression.kind === "class" && expression.iri === NOTHING;

/** A goal reads better than a refutation, and needs no choice where the axioms have none. */
function claimOf(statement: LogicalAxiom, reasoner: Reasoner): Claim {
  if (statement.kind === "subClassOf") return subsumption(statement, reasoner);
  if (statement.kind !== "classAssertion") return refutation(statement, reasoner);
  const { body, definitions } = membershipOf(statement.expression, constant(statement.individual));
  return {
    statement,
    obligations: [{ assumptions: [], goal: body }],
    definitions: () => definitions,
    individuals: [statement.individual],
  };
}

function subsumption(statement: Extract<SchemaAxiom, { kind: "subClassOf" }>, reasoner: Reasoner): Claim {
  const { body, definitions } = membershipOf(statement.sup, constant(ANY));
  const assumptions = [assume(member(ANY, statement.sub), reasoner)];
  const goal = isNothing(statement.sup) ? undefined : body;
  return { statement, obligations: [{ assumptions, goal }], definitions: () => definitions, individuals: [ANY] };
}

function refutation(statement: LogicalAxiom, reasoner: Reasoner): Claim {
  const counterexamplesGiven = (axioms: readonly SchemaAxiom[]): ReturnType<typeof counterexamplesOf> => {
    let count = 0;
    return counterexamplesOf(statement, () => `urn:tyto:fresh:${count++}`, axioms);
  };
  const counterexamples = counterexamplesGiven([]);
  const obligations = counterexamples.map(
    ({ assertions, contradicts, freshNames }): Obligation =>
      contradicts?.exact
        ? { assumptions: [], goal: contradicts.atoms }
        : { assumptions: assertions.map((each) => assume(each, reasoner)), hasFreshNames: freshNames },
  );
  const isExact = counterexamples.every(
    ({ witnesses, freshNames }) => !witnesses && !(freshNames && reasoner.settings.uniqueNames),
  );
  return {
    statement,
    obligations,
    definitions: (axioms) => counterexamplesGiven(axioms).flatMap(({ definitions }) => definitions ?? []),
    individuals: isAssertion(statement) ? individualsIn(statement) : [],
    gaps: isExact ? [] : [{ kind: "key or rule whose entailment is not decided", subject: toFunctional(statement) }],
  };
}

function assume(assertion: Assertion, reasoner: Reasoner): FactPremise {
  for (const [, , value] of factsOf(assertion)) {
    if (value && faultOf(value)) throw new InputError(`the literal ${value} is ill-typed`);
  }
  return supposed(assertion, reasoner);
}
