import { isReserved, Names, type Reasoner, withDisplayNames } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { type EntityKind, signatureOf, toManchester } from "@tyto/owl";
import type { Entailment } from "./api.ts";
import type { LogicalAxiom } from "./conclusion.ts";
import type { Unproved } from "./entails.ts";

const KINDS: readonly EntityKind[] = ["class", "objectProperty", "dataProperty", "individual"];
const MOST_WARNINGS = 10;

/** Next to nothing follows about a name that the knowledge base lacks, so it is most likely mistyped. */
export function warnOfUnknownNames(axioms: readonly LogicalAxiom[], { vocabulary }: Reasoner, limits: Limits): void {
  const names = new Names(vocabulary);
  const signature = signatureOf(axioms);
  let warnings = 0;
  for (const kind of KINDS) {
    for (const iri of signature[kind]) {
      limits.checkpoint();
      if (isReserved(iri) || names.has(iri, kind) || (kind !== "class" && vocabulary.properties.has(iri))) continue;
      if (++warnings > MOST_WARNINGS) {
        limits.warn("the axioms have more names that are unknown");
        return;
      }
      // The nearest individuals would take a pass over all the data.
      limits.warn(kind === "individual" ? `unknown individual <${iri}>` : names.describeUnknown(`<${iri}>`, [kind]));
    }
  }
}

export function describeUnproved(unproved: Unproved, reasoner: Reasoner): Entailment["unproved"] {
  return withDisplayNames(reasoner, (name) =>
    [...unproved].map(([axiom, verdict]) => ({ text: toManchester(axiom, name), verdict })),
  );
}
