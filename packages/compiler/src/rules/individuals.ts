import { HU, type Rule, termsOf } from "@tyto/dlp";
import { type EntityKind, forEachEntity, type SchemaAxiom } from "@tyto/owl";
import { atom } from "../atoms.ts";

/** An individual that an axiom names is among the answers even if no rule is left to mention it, so a fact does. */
export function withIndividuals(rules: readonly Rule[], axioms: readonly SchemaAxiom[]): readonly Rule[] {
  const missing = new Set<string>();
  const note = (iri: string, kind: EntityKind): void => void (kind === "individual" && missing.add(iri));
  for (const axiom of axioms) forEachEntity(axiom, note);
  for (const { head, body } of missing.size > 0 ? rules : []) {
    for (const term of [...head, ...body].flatMap(termsOf)) if (term.kind === "individual") missing.delete(term.name);
  }
  return [
    ...rules,
    ...[...missing].sort().map((name) => ({ head: [atom(HU, { kind: "individual", name })], body: [] })),
  ];
}
