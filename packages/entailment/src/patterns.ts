import { type BodyAtom, DIFFERENT_FROM, SAME_AS, type Term } from "@tyto/dlp";
import { classAtom, constant, propertyAtoms, variable } from "@tyto/knowledge";
import { type Assertion, type Individual, TOP_DATA_PROPERTY } from "@tyto/owl";
import { isBlank } from "@tyto/results";

const termFor = (individual: Individual): Term => (isBlank(individual) ? variable(individual) : constant(individual));

/** An assertion as atoms of a query, with a variable for each anonymous individual, if atoms can say it. */
export function assertionAtoms(assertion: Assertion): BodyAtom[] | undefined {
  switch (assertion.kind) {
    case "classAssertion": {
      const { expression, individual } = assertion;
      return expression.kind === "class" ? [classAtom(expression.iri, termFor(individual))] : undefined;
    }
    case "objectPropertyAssertion": {
      const { negative, property, subject, object } = assertion;
      const [from, to] = (property.inverse ? [object, subject] : [subject, object]).map(termFor);
      return negative ? undefined : propertyAtoms(property.iri, from, to);
    }
    case "dataPropertyAssertion": {
      const { negative, property, subject, value } = assertion;
      if (negative || property === TOP_DATA_PROPERTY) return undefined;
      return propertyAtoms(property, termFor(subject), { kind: "literal", literal: value });
    }
    case "sameIndividual":
    case "differentIndividuals": {
      if (assertion.individuals.length !== 2) return undefined;
      const [left, right] = assertion.individuals.map(termFor);
      return propertyAtoms(assertion.kind === "sameIndividual" ? SAME_AS : DIFFERENT_FROM, left, right);
    }
  }
}
