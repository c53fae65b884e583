import { type ClassExpression, parseClassExpression } from "@tyto/owl";
import { Names } from "../reasoning/names.ts";
import type { Reasoner } from "../reasoning/reasoner.ts";

export async function parseManchesterClass(reasoner: Reasoner, text: string): Promise<ClassExpression> {
  const axioms = await reasoner.ontology.schemaAxioms();
  const datatypes = axioms.flatMap((axiom) => (axiom.kind === "datatypeDefinition" ? [axiom.iri] : []));
  return parseClassExpression(text, new Names(reasoner.vocabulary, datatypes));
}
