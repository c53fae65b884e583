import { type Assertion, type ClassExpression, type Individual, isAssertion, type SchemaAxiom } from "@tyto/owl";
import { isBlank } from "@tyto/results";
import type { LogicalAxiom } from "./conclusion.ts";
import { and, hasValue, member, not } from "./expressions.ts";

// An anonymous individual in a conclusion says only that there is such a thing.

/** The anonymous individuals anywhere in an axiom. */
function blanksIn(part: unknown, key = ""): Individual[] {
  if (typeof part === "string") return key !== "lexical" && isBlank(part) ? [part] : [];
  if (typeof part !== "object" || part === null) return [];
  return Object.entries(part).flatMap(([name, value]) => blanksIn(value, name));
}

/** The axioms with no anonymous individual, and the others in groups that share none. */
export function splitByBlanks(axioms: readonly LogicalAxiom[]): { ground: LogicalAxiom[]; groups: LogicalAxiom[][] } {
  const ground: LogicalAxiom[] = [];
  const users = new Map<Individual, LogicalAxiom[]>();
  for (const axiom of axioms) {
    const blanks = blanksIn(axiom);
    if (blanks.length === 0) ground.push(axiom);
    for (const blank of blanks) users.set(blank, [...(users.get(blank) ?? []), axiom]);
  }
  const groups: LogicalAxiom[][] = [];
  for (const [, first] of users) {
    const group = new Set(first);
    for (const axiom of group) {
      for (const blank of blanksIn(axiom)) {
        for (const user of users.get(blank) ?? []) group.add(user);
        users.delete(blank);
      }
    }
    groups.push([...group]);
  }
  return { ground, groups };
}

/**
 * A group whose anonymous individuals form a tree is a class expression: that of a named individual if one is attached,
 * and otherwise of something, which is so just when `emptiness` contradicts the knowledge base.
 */
export type RolledUp = { readonly assertion: Assertion } | { readonly emptiness: SchemaAxiom };

export function rollUp(group: readonly LogicalAxiom[]): RolledUp | undefined {
  const pending = new Set(group);
  const visited = new Set<Individual>();
  let isTree = true;

  function describe(individual: Individual): ClassExpression {
    if (visited.has(individual)) isTree = false;
    visited.add(individual);
    const conjuncts: ClassExpression[] = [];
    for (const axiom of pending) {
      if (!isAssertion(axiom) || !subjectsOf(axiom).includes(individual)) continue;
      pending.delete(axiom);
      const conjunct = seenFrom(individual, axiom);
      if (conjunct) conjuncts.push(conjunct);
      else isTree = false;
    }
    return and(...conjuncts);
  }

  function seenFrom(individual: Individual, assertion: Assertion): ClassExpression | undefined {
    if (assertion.kind === "classAssertion") {
      return blanksIn(assertion.expression).length === 0 ? assertion.expression : undefined;
    }
    if (assertion.kind === "dataPropertyAssertion") {
      const expression = hasValue(assertion.property, assertion.value);
      return assertion.negative ? not(expression) : expression;
    }
    if (assertion.kind !== "objectPropertyAssertion") return undefined;
    const isForward = assertion.subject === individual;
    const other = isForward ? assertion.object : assertion.subject;
    const property = {
      iri: assertion.property.iri,
      inverse: isForward ? assertion.property.inverse : !assertion.property.inverse,
    };
    if (isBlank(other)) return assertion.negative ? undefined : { kind: "some", property, filler: describe(other) };
    const expression: ClassExpression = { kind: "hasValue", property, individual: other };
    return assertion.negative ? not(expression) : expression;
  }

  const links = group.filter((axiom) => axiom.kind === "objectPropertyAssertion" && !axiom.negative) as Assertion[];
  const anchor = links.find((link) => !subjectsOf(link).every(isBlank));
  let rolled: RolledUp;
  if (anchor) {
    const root = subjectsOf(anchor).filter((individual) => !isBlank(individual))[0];
    pending.delete(anchor);
    rolled = { assertion: member(root, seenFrom(root, anchor) ?? and()) };
  } else {
    rolled = { emptiness: { kind: "subClassOf", sub: and(), sup: not(describe(blanksIn(group)[0])) } };
  }
  return isTree && pending.size === 0 ? rolled : undefined;
}

function subjectsOf(assertion: Assertion): readonly Individual[] {
  switch (assertion.kind) {
    case "classAssertion":
      return [assertion.individual];
    case "objectPropertyAssertion":
      return [assertion.subject, assertion.object];
    case "dataPropertyAssertion":
      return [assertion.subject];
    default:
      return assertion.individuals;
  }
}
