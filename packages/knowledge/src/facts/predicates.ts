import { RDF } from "@tyto/datatypes";
import { HU, type Node } from "@tyto/dlp";
import { THING } from "@tyto/owl";

export const RDF_TYPE = `${RDF}type`;

/** A row of the store. Without an object, it is unary. */
export type Fact = readonly [predicate: string, subject: Node, object?: Node];

export const classPredicate = (iri: string): string => (iri === THING ? HU : iri);

/** Assertions that no plain fact can state are stored under a tag and what it applies to, as in `_not http://…`. */
export type Tag =
  /** The negation of a named class or an object property. */
  | "not"
  /** The negation of a data property. */
  | "notValue"
  /** A complex class, in functional syntax. */
  | "class";

export function tagged(tag: Tag, argument: string): string {
  return `_${tag} ${argument}`;
}

/** What the tag applies to, if the predicate has that tag. */
export function untagged(tag: Tag, predicate: string): string | undefined {
  const start = tagged(tag, "");
  return predicate.startsWith(start) ? predicate.slice(start.length) : undefined;
}
