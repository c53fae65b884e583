import { member } from "@tyto/entailment";
import type { Reasoner } from "@tyto/knowledge";
import { type Assertion, classToManchester, toManchester } from "@tyto/owl";
import { isBlank } from "@tyto/results";
import type { Case, Explanation } from "./api.ts";
import type { Branch } from "./cases.ts";
import { displayNames } from "./labels.ts";
import type { Premise } from "./premises.ts";
import { individualsIn } from "./splits.ts";
import type { Claim } from "./trials.ts";

export interface Argument {
  readonly claim: Claim | undefined;
  readonly lines: readonly Premise[];
  readonly branches: readonly Branch[];
  readonly needsUniqueNames: boolean;
}

type Name = (iri: string) => string;

/** An argument in words. A name depends on the others that stand with it, so a first draft collects them. */
export async function present(argument: Argument, reasoner: Reasoner): Promise<Explanation> {
  const iris = new Set<string>();
  write(argument, (iri) => {
    iris.add(iri);
    return iri;
  });
  const names = await displayNames(iris, reasoner);
  return write(argument, (iri) => names.get(iri) ?? iri);
}

function write({ claim, lines, branches, needsUniqueNames }: Argument, name: Name): Explanation {
  const textOf = (line: Premise): string => {
    const shown = line.kind === "rule" ? line.shown : line.axiom;
    return typeof shown === "string" ? shown : toManchester(shown, name);
  };
  const caseOf = (branch: Branch): Case => ({
    assumption: toManchester(branch.assumption, name),
    uses: branch.lines.map(textOf),
    impossible: branch.impossible,
    cases: branch.branches.map(caseOf),
  });
  const facts = lines.filter((line) => line.kind === "fact");
  const assertions = facts.map(({ axiom }) => axiom);
  const individuals = new Set([...(claim ? [claim.individual] : []), ...assertions.flatMap(individualsIn)]);
  const statement = claim
    ? toManchester(member(claim.individual, claim.expression), name)
    : "The knowledge base is inconsistent";
  return {
    claim: needsUniqueNames ? `${statement}, given unique names` : statement,
    axioms: lines.filter((line) => line.kind !== "fact").map((line) => ({ text: textOf(line) })),
    facts: facts.map((line) => ({ text: textOf(line) })),
    cases: branches.map(caseOf),
    individuals: [...individuals].map((id) => ({
      id,
      name: isBlank(id) ? id : name(id),
      classes: assertions.flatMap((fact) => (individualsIn(fact)[0] === id ? classesOf(fact, name) : [])),
    })),
    edges: assertions.flatMap((fact) => edgesOf(fact, name)),
  };
}

function classesOf(fact: Assertion, name: Name): string[] {
  if (fact.kind === "classAssertion") return [classToManchester(fact.expression, name)];
  if (fact.kind !== "dataPropertyAssertion") return [];
  const operand = { kind: "dataHasValue", property: fact.property, value: fact.value } as const;
  return [classToManchester(fact.negative ? { kind: "not", operand } : operand, name)];
}

function edgesOf(fact: Assertion, name: Name): Explanation["edges"] {
  if (fact.kind === "objectPropertyAssertion") {
    return [{ from: fact.subject, to: fact.object, name: (fact.negative ? "not " : "") + name(fact.property.iri) }];
  }
  if (!("individuals" in fact)) return [];
  const relation = fact.kind === "sameIndividual" ? "SameAs" : "DifferentFrom";
  return fact.individuals.flatMap((from, at) =>
    fact.individuals.slice(at + 1).map((to) => ({ from, to, name: relation })),
  );
}
