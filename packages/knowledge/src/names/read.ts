// What a user writes, with its names resolved. Labels and Manchester syntax are loaded only if they are needed.

import type { Axiom, ClassExpression, EntityKind } from "@tyto/owl";
import type { Reasoner } from "../reasoner.ts";
import { Names } from "./names.ts";

const ONE_NAME = /^(<[^<>\s]*>|[^\s(){}[\]<>'",]+)$/;

/** A class expression in Manchester syntax. */
export async function readClass(reasoner: Reasoner, text: string): Promise<ClassExpression> {
  if (ONE_NAME.test(text.trim())) return { kind: "class", iri: await readName(reasoner, text, "class") };
  return (await import("./manchester.ts")).parseManchesterClass(reasoner, text);
}

/** An axiom in Manchester syntax, such as `Vet SubClassOf Keeper`. */
export async function readAxiom(reasoner: Reasoner, text: string): Promise<Axiom> {
  return (await import("./manchester.ts")).parseAxiom(reasoner, text);
}

/** The IRI for a name or a label, which needs no quotes here. */
export async function readName(reasoner: Reasoner, text: string, kind: EntityKind): Promise<string> {
  const written = text.trim();
  const found = ONE_NAME.test(written) ? new Names(reasoner.vocabulary).lookUp(written, [kind]) : [];
  if (found.length === 1) return found[0].iri;
  const { Labels } = await import("./labels.ts");
  return new Names(reasoner.vocabulary, { labels: new Labels(reasoner) }).resolve(written, [kind]).iri;
}
