import { type NameOf, type Reasoner, withDisplayNames } from "@tyto/knowledge";
import { type Assertion, classToManchester, toManchester } from "@tyto/owl";
import { isBlank } from "@tyto/results";
import type { Case, Explanation } from "./api.ts";
import type { Branch } from "./cases.ts";
import { ANY, type Claim, emptiedClass } from "./claims.ts";
import { individualsIn, type Premise } from "./premises.ts";

/** Stands in for `ANY`, so that it is given a name as the others are. */
const ANY_BY_NAME = "urn:tyto:x";

export interface Argument {
  readonly lines: readonly Premise[];
  readonly branches: readonly Branch[];
  readonly needsUniqueNames: boolean;
  readonly root?: string;
}

/** Arguments in words, with one name for a thing throughout. */
export function present(claim: Claim, all: readonly Argument[], reasoner: Reasoner): Explanation[] {
  return withDisplayNames(reasoner, (name) => all.map((argument) => write(claim, argument, name)));
}

function write(claim: Claim, { lines, branches, needsUniqueNames, root }: Argument, name: NameOf): Explanation {
  const textOf = (line: Premise): string => {
    const shown = line.kind === "rule" ? line.shown : line.axiom;
    return typeof shown === "string" ? shown : toManchester(shown, name);
  };
  const caseOf = ({ assumption, ...branch }: Branch): Case => {
    const isAboutAny = assumption.kind === "classAssertion" && assumption.individual === ANY;
    return {
      assumption: toManchester(isAboutAny ? { ...assumption, individual: ANY_BY_NAME } : assumption, name),
      uses: branch.lines.map(textOf),
      impossible: branch.impossible,
      cases: branch.branches.map(caseOf),
    };
  };
  const facts = lines.filter((line) => line.kind === "fact");
  const assertions = facts.map(({ axiom }) => axiom);
  const individuals = new Set([
    ...claim.individuals.filter((one) => one !== ANY),
    ...assertions.flatMap(individualsIn),
  ]);
  return {
    claim: statementOf(claim, name) + (needsUniqueNames ? ", given unique names" : ""),
    axioms: lines.filter((line) => line.kind !== "fact").map((line) => ({ text: textOf(line) })),
    facts: facts.map((line) => ({ text: textOf(line) })),
    cases: branches.map(caseOf),
    individuals: [...individuals].map((id) => ({
      id,
      name: isBlank(id) ? id : name(id),
      classes: assertions.flatMap((fact) => (individualsIn(fact)[0] === id ? classesOf(fact, name) : [])),
    })),
    edges: assertions.flatMap((fact) => edgesOf(fact, name)),
    ...(root !== undefined && { root: { id: root, name: name(root) } }),
  };
}

function statementOf(claim: Claim, name: NameOf): string {
  const emptied = emptiedClass(claim);
  if (emptied) return `${classToManchester(emptied, name)} is unsatisfiable`;
  return claim.statement ? toManchester(claim.statement, name) : "The knowledge base is inconsistent";
}

function classesOf(fact: Assertion, name: NameOf): string[] {
  if (fact.kind === "classAssertion") return [classToManchester(fact.expression, name)];
  if (fact.kind !== "dataPropertyAssertion") return [];
  const operand = { kind: "dataHasValue", property: fact.property, value: fact.value } as const;
  return [classToManchester(fact.negative ? { kind: "not", operand } : operand, name)];
}

function edgesOf(fact: Assertion, name: NameOf): Explanation["edges"] {
  if (fact.kind === "objectPropertyAssertion") {
    return [{ from: fact.subject, to: fact.object, name: (fact.negative ? "not " : "") + name(fact.property.iri) }];
  }
  if (!("individuals" in fact)) return [];
  const relation = fact.kind === "sameIndividual" ? "SameAs" : "DifferentFrom";
  return fact.individuals.flatMap((from, at) =>
    fact.individuals.slice(at + 1).map((to) => ({ from, to, name: relation })),
  );
}
