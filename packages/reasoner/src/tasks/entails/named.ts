import type { Assertion, RuleAtom, RuleTerm, SchemaAxiom } from "@tyto/owl";
import type { Counterexample, Fresh } from "./counterexamples.ts";
import { and, different, edge, member, named, same, someValue } from "./expressions.ts";

// Keys and rules speak of named individuals only, so their counterexamples need fresh IRIs rather than blank nodes.

type Key = Extract<SchemaAxiom, { kind: "hasKey" }>;
type SwrlRule = Extract<SchemaAxiom, { kind: "rule" }>;

/**
 * Two different things that agree on the key. No assertion says that two individuals share an unknown value, so that
 * part is weakened: each has some value, and the ontology's keys count those data properties as agreed on.
 */
export function keyCounterexample(key: Key, fresh: Fresh, ontology: readonly SchemaAxiom[]): Counterexample {
  const pair = [fresh(), fresh()];
  const marker = named(fresh());
  const link = { iri: fresh(), inverse: false };
  const agreed = ontology
    .filter((axiom): axiom is Key => axiom.kind === "hasKey" && axiom.dataProperties.length > 0)
    .filter((other) => other.dataProperties.every((property) => key.dataProperties.includes(property)))
    .map(
      ({ expression, objectProperties }): Key => ({
        kind: "hasKey",
        expression: and(expression, marker),
        objectProperties: [...objectProperties, link],
        dataProperties: [],
      }),
    );
  const type = and(key.expression, marker, ...key.dataProperties.map((property) => someValue(property)));
  const shared = [...key.objectProperties, link].flatMap((property) => {
    const object = fresh();
    return pair.map((individual) => edge(property, individual, object));
  });
  return {
    assertions: [...pair.map((individual) => member(individual, type)), ...shared, different(...pair)],
    definitions: agreed,
    freshNames: true,
    weak: key.dataProperties.length > 0,
  };
}

/** The body holds of fresh names, and one atom of the head does not. An atom over unknown values is left out. */
export function ruleCounterexamples(
  rule: SwrlRule,
  fresh: Fresh,
  deny: (assertion: Assertion) => Counterexample[],
): Counterexample[] {
  const names = new Map<string, string>();
  const nameOf = (term: RuleTerm): string => {
    if (term.kind !== "variable") return term.kind === "individual" ? term.individual : fresh();
    const name = names.get(term.iri) ?? fresh();
    names.set(term.iri, name);
    return name;
  };
  const body = rule.body.map((each) => instantiate(each, nameOf));
  const premises = body.filter((each) => each !== undefined);
  const whenBodyHolds = (denial: readonly Assertion[], weak: boolean): Counterexample => ({
    assertions: [...premises, ...denial],
    freshNames: true,
    weak: weak || premises.length < body.length,
  });
  if (rule.head.length === 0) return [whenBodyHolds([], false)];
  return rule.head.flatMap((each) => {
    const claim = instantiate(each, nameOf);
    return claim ? deny(claim).map(({ assertions }) => whenBodyHolds(assertions, false)) : [whenBodyHolds([], true)];
  });
}

function instantiate(atom: RuleAtom, nameOf: (term: RuleTerm) => string): Assertion | undefined {
  switch (atom.kind) {
    case "class":
      return member(nameOf(atom.term), atom.expression);
    case "objectProperty":
      return edge(atom.property, nameOf(atom.subject), nameOf(atom.object));
    case "dataProperty": {
      if (atom.object.kind !== "literal") return undefined;
      const { property, subject, object } = atom;
      return {
        kind: "dataPropertyAssertion",
        negative: false,
        property,
        subject: nameOf(subject),
        value: object.literal,
      };
    }
    case "same":
      return same(nameOf(atom.left), nameOf(atom.right));
    case "different":
      return different(nameOf(atom.left), nameOf(atom.right));
    default:
      return undefined;
  }
}
