import { LimitError } from "@tyto/limits";
import type { Subset, Value } from "../family.ts";
import { XSD } from "../vocabulary.ts";
import type { Lexicon } from "../words/lexicon.ts";
import { isReal } from "./real.ts";

const FACETS = [`${XSD}length`, `${XSD}minLength`, `${XSD}maxLength`];

/** The words of these families that meet a facet on their length. */
export function lengthFacet(families: readonly Lexicon[], iri: string, bound: Value): Subset[] | undefined {
  if (!FACETS.includes(iri) || !isReal(bound) || bound.position.d !== 1n || bound.position.n < 0n) return undefined;
  const length = Number(bound.position.n);
  if (length >= 2 ** 52) throw new LimitError("a length facet is 2^52 or more");
  const lengths = { min: iri === `${XSD}maxLength` ? 0 : length, max: iri === `${XSD}minLength` ? Infinity : length };
  return families.map((family) => family.ofLength(lengths));
}
