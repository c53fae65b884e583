import type { Assertion, SchemaAxiom } from "@tyto/owl";
import { and, different, edge, member, named, someValue, valued } from "./expressions.ts";
import type { Counterexample, Fresh } from "./model.ts";
import { choices, valuesFor, valuesToTry } from "./witnesses.ts";

type Key = Extract<SchemaAxiom, { kind: "hasKey" }>;

/**
 * Two different things that agree on the key. Keys speak of named individuals only, so these get fresh IRIs. No
 * assertion says that two individuals share an unknown value, so that part is weakened: each has some value, and the
 * ontology's keys count those data properties as agreed on.
 */
export function keyCounterexample(key: Key, fresh: Fresh, ontology: readonly SchemaAxiom[]): Counterexample {
  const pair = [fresh(), fresh()];
  const marker = named(fresh());
  const link = { iri: fresh(), inverse: false };
  const sharing = (properties: Key["objectProperties"]): Assertion[] =>
    properties.flatMap((property) => {
      const object = fresh();
      return pair.map((individual) => edge(property, individual, object));
    });
  const shared = withSuperProperties(key.dataProperties, ontology);
  const agreed = ontology
    .filter((axiom): axiom is Key => axiom.kind === "hasKey" && axiom.dataProperties.length > 0)
    .filter((other) => other.dataProperties.every((property) => shared.has(property)))
    .map(
      ({ expression, objectProperties }): Key => ({
        kind: "hasKey",
        expression: and(expression, marker),
        objectProperties: [...objectProperties, link],
        dataProperties: [],
      }),
    );
  const exact = [
    ...pair.map((one) => member(one, key.expression)),
    ...sharing(key.objectProperties),
    different(...pair),
  ];
  if (key.dataProperties.length === 0) return { assertions: exact, freshNames: true };

  const type = and(marker, ...key.dataProperties.map((property) => someValue(property)));
  return {
    assertions: [...exact, ...pair.map((one) => member(one, type)), ...sharing([link])],
    definitions: agreed,
    freshNames: true,
    *witnesses(): Iterable<Assertion[]> {
      const values = valuesToTry([key, ...ontology]);
      for (const chosen of choices(key.dataProperties.map((property) => valuesFor(property, values, ontology)))) {
        const facts = key.dataProperties.flatMap((property, at) =>
          pair.map((one) => valued(property, one, chosen[at])),
        );
        yield [...exact, ...facts];
      }
    },
  };
}

function withSuperProperties(properties: readonly string[], ontology: readonly SchemaAxiom[]): Set<string> {
  const reached = new Set(properties);
  for (const property of reached) {
    for (const axiom of ontology) {
      if (axiom.kind === "subDataPropertyOf" && axiom.sub === property) reached.add(axiom.sup);
      if (axiom.kind !== "equivalentDataProperties" || !axiom.properties.includes(property)) continue;
      for (const other of axiom.properties) reached.add(other);
    }
  }
  return reached;
}
