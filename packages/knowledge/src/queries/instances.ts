import type { BodyAtom, Term } from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import type { ClassExpression, SchemaAxiom } from "@tyto/owl";
import type { Table } from "@tyto/results";
import { atom, constant, variable } from "../ontology/atoms.ts";
import type { Reasoner } from "../reasoner.ts";
import { ask } from "./ask.ts";
import { classAtom, propertyAtoms } from "./match.ts";

export const QUERY_CLASS = "_query";

/** The certain instances of a class, in `?x`. */
export async function instances(reasoner: Reasoner, expression: ClassExpression, limits: Limits): Promise<Table> {
  const { body, definitions } = membershipOf(expression, variable("x"));
  const theory = definitions.length > 0 ? await reasoner.extend({ axioms: definitions }, limits) : reasoner.theory;
  const answers = ask(reasoner, theory, [{ kind: "solutions", query: { variables: ["x"], body } }], limits);
  return { kind: "solutions", variables: ["x"], ...answers, gaps: theory.gaps };
}

/** Atoms that hold, given the definitions, just when `term` is in the class. Only what atoms cannot say is defined. */
export function membershipOf(
  expression: ClassExpression,
  term: Term,
): { body: BodyAtom[]; definitions: SchemaAxiom[] } {
  const body: BodyAtom[] = [];
  const complex: ClassExpression[] = [];
  for (const conjunct of conjunctsOf(expression)) {
    const atoms = atomsFor(conjunct, term);
    if (atoms) body.push(...atoms);
    else complex.push(conjunct);
  }
  if (complex.length === 0) return { body, definitions: [] };
  const sub: ClassExpression = complex.length === 1 ? complex[0] : { kind: "and", operands: complex };
  return {
    body: [...body, atom(QUERY_CLASS, term)],
    definitions: [{ kind: "subClassOf", sub, sup: { kind: "class", iri: QUERY_CLASS } }],
  };
}

function conjunctsOf(expression: ClassExpression): ClassExpression[] {
  return expression.kind === "and" ? expression.operands.flatMap(conjunctsOf) : [expression];
}

/** Atoms that hold just when `term` is in the class, if there are such. */
export function atomsFor(expression: ClassExpression, term: Term): BodyAtom[] | undefined {
  switch (expression.kind) {
    case "class":
      return [classAtom(expression.iri, term)];
    case "hasValue": {
      const { property, individual } = expression;
      const [subject, object] = property.inverse ? [constant(individual), term] : [term, constant(individual)];
      return propertyAtoms(property.iri, subject, object);
    }
    case "oneOf":
      if (expression.individuals.length !== 1) return undefined;
      return [{ kind: "equal", left: term, right: constant(expression.individuals[0]) }];
    default:
      return undefined;
  }
}
