import { XSD } from "@tyto/datatypes";
import { quoteName } from "@tyto/owl";
import { groupBy } from "../facts/excerpt.ts";
import { isReserved } from "../ontology/signature.ts";
import type { Reasoner } from "../reasoner.ts";
import { Labels } from "./labels.ts";
import { localName, Names } from "./names.ts";

export type NameOf = (iri: string) => string;

/** What to call each IRI: its label, else its local name, else, where two would be called the same, a prefixed name. */
export function displayNames(iris: Iterable<string>, reasoner: Reasoner): Map<string, string> {
  const distinct = new Set(iris);
  const names = new Names(reasoner.vocabulary);
  const labels = new Labels(reasoner).of(distinct);
  const preferred = (iri: string): string => {
    const name = isReserved(iri) || iri.startsWith(XSD) ? "" : (labels.get(iri) ?? localName(iri));
    return name === "" ? names.short(iri) : quoteName(name);
  };
  return new Map(
    [...groupBy(distinct, preferred)].flatMap(([name, alike]) =>
      alike.map((iri) => [iri, alike.length === 1 ? name : names.short(iri)] as const),
    ),
  );
}

/** Writes something with display names. A name depends on those that stand with it, so a first draft collects them. */
export function withDisplayNames<Written>(reasoner: Reasoner, write: (nameOf: NameOf) => Written): Written {
  const iris = new Set<string>();
  write((iri) => {
    iris.add(iri);
    return iri;
  });
  const names = displayNames(iris, reasoner);
  return write((iri) => names.get(iri) ?? iri);
}
