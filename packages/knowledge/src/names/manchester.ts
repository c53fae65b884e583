import { type ClassExpression, parseClassExpression } from "@tyto/owl";
import type { Reasoner } from "../reasoner.ts";
import { Names } from "./names.ts";

export async function parseManchesterClass(reasoner: Reasoner, text: string): Promise<ClassExpression> {
  const axioms = await reasoner.ontology.schemaAxioms();
  const datatypes = axioms.flatMap((axiom) => (axiom.kind === "datatypeDefinition" ? [axiom.iri] : []));
  return parseClassExpression(text, new Names(reasoner.vocabulary, datatypes));
}
