import type { HeadAtom } from "@tyto/dlp";
import { different, member, named, not, same } from "@tyto/entailment";
import { groupBy } from "@tyto/knowledge";
import { type Assertion, type ClassExpression, classToFunctional, type Individual, THING } from "@tyto/owl";
import type { Claim } from "./claims.ts";
import { individualsIn, type Premise } from "./premises.ts";

/** Beyond this many neighbours, the ways to merge two of them are too many to read. */
const MOST_NEIGHBOURS = 5;

export interface Split {
  readonly alternatives: readonly Assertion[];
  /** That none of them holds, which has to be refuted. A class and its complement leave no such case. */
  readonly otherwise?: readonly Assertion[];
}

/** The ways in which a proof from these premises might go by cases: on a disjunction, on a merge, on a complement. */
export function splitsOf(premises: readonly Premise[], claim: Claim): Split[] {
  const facts = premises.flatMap((premise) => (premise.kind === "fact" ? [premise.axiom] : []));
  const individuals = [...new Set([...claim.individuals, ...facts.flatMap(individualsIn)])];
  const parts = [...premises.flatMap(classesOf), ...classesIn(claim.statement)];
  const classes = [...new Map(parts.map((part) => [classToFunctional(part), part])).values()];
  const onEach = (split: (individual: Individual) => Split): Split[] => individuals.map(split);
  const disjunctions = classes.map(disjunctsOf).filter((disjuncts) => disjuncts.length > 1);
  return [
    ...disjunctions.flatMap((disjuncts) =>
      onEach((individual) => ({
        alternatives: disjuncts.map((each) => member(individual, each)),
        otherwise: disjuncts.map((each) => member(individual, not(each))),
      })),
    ),
    ...merges(facts),
    ...classes
      .filter((each) => each.kind === "class" && each.iri !== THING && !each.iri.startsWith("_"))
      .flatMap((each) => onEach((one) => ({ alternatives: [member(one, each), member(one, not(each))] }))),
  ];
}

function disjunctsOf(expression: ClassExpression): readonly ClassExpression[] {
  if (expression.kind === "oneOf") return expression.individuals.map((one) => ({ kind: "oneOf", individuals: [one] }));
  return expression.kind === "or" ? expression.operands : [];
}

/** Some two neighbours of one individual are the same. */
function merges(facts: readonly Assertion[]): Split[] {
  const edges = facts.flatMap((fact) => (fact.kind === "objectPropertyAssertion" ? [individualsIn(fact)] : []));
  return [0, 1].flatMap((end) =>
    [...groupBy(edges, (ends) => ends[end]).values()].flatMap((star) => {
      const neighbours = [...new Set(star.map((ends) => ends[1 - end]))].sort();
      if (neighbours.length < 3 || neighbours.length > MOST_NEIGHBOURS) return [];
      const alternatives = neighbours.flatMap((one, at) => neighbours.slice(at + 1).map((other) => same(one, other)));
      return [{ alternatives, otherwise: [different(...neighbours)] }];
    }),
  );
}

function classesOf(premise: Premise): ClassExpression[] {
  if (premise.kind !== "rule") {
    const { axiom } = premise;
    return classesIn(axiom.kind === "disjointUnion" ? { kind: "or", operands: axiom.classes } : axiom);
  }
  const unary = (atoms: readonly HeadAtom[]): ClassExpression[] =>
    atoms.flatMap((each) => (each.kind === "predicate" && each.terms.length === 1 ? [named(each.predicate)] : []));
  return premise.rules.rules.flatMap(({ head }) => classesIn({ kind: "or", operands: unary(head) }));
}

/** The named classes, unions and enumerations of individuals anywhere in a piece of the axiom model. */
function classesIn(part: unknown): ClassExpression[] {
  if (typeof part !== "object" || part === null) return [];
  const inner = Object.values(part).flatMap(classesIn);
  const { kind } = part as ClassExpression;
  const isWanted =
    (kind === "class" && "iri" in part) ||
    (kind === "or" && "operands" in part) ||
    (kind === "oneOf" && "individuals" in part);
  return isWanted ? [part as ClassExpression, ...inner] : inner;
}
