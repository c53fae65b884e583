import { xpath } from "@tyto/datatypes";
import { isBlank, isLiteral } from "@tyto/results";
import { atomicOf, nodeOf, type Outcome, textOf, type Value } from "./values.ts";

/** Unlike XPath, SPARQL does not take an `xsd:anyURI` for a string. */
const mixesUris = (a: xpath.Atomic, b: xpath.Atomic): boolean => (a.type === "anyURI") !== (b.type === "anyURI");

/** `=`. Two literals differ only if both values are known: otherwise they may be two spellings of one. */
export function equal(a: Value, b: Value): boolean | undefined {
  const [x, y] = [atomicOf(a), atomicOf(b)];
  if (x && y) return !mixesUris(x, y) && (xpath.equal(x, y) ?? false);
  if (a === b) return true;
  const isKnownApart = (value: Value): boolean =>
    typeof value === "string" && (!isLiteral(value) || !!textOf(value)?.language);
  return isKnownApart(a) || isKnownApart(b) ? false : undefined;
}

/** For `<` and its kin: negative, zero or positive, or NaN if one is NaN. */
export function compare(a: Value, b: Value): number | undefined {
  const [x, y] = [atomicOf(a), atomicOf(b)];
  if (x && y) return mixesUris(x, y) ? undefined : xpath.compare(x, y);
  const [one, other] = [textOf(a), textOf(b)];
  return one && one.language === other?.language ? xpath.compareStrings(one.text, other.text) : undefined;
}

const Rank = { unbound: 0, blank: 1, iri: 2, value: 3, text: 4, unknown: 5 } as const;

/** A value made ready for many comparisons. */
export interface SortKey {
  readonly rank: number;
  readonly atomic: xpath.Atomic | undefined;
  /** The nearest double, for a number. Where two of these differ, they decide. */
  readonly number: number;
  readonly text: string;
  readonly sortsNatively: boolean;
  readonly language: string;
}

export function sortKeyOf(value: Outcome): SortKey {
  const key = (rank: number, text: string, language = "", atomic?: xpath.Atomic): SortKey => {
    const number = atomic && xpath.isNumeric(atomic) ? xpath.toNumber(atomic) : Number.NaN;
    return { rank, atomic, number, text, sortsNatively: xpath.sortsNatively(text), language };
  };
  if (value === undefined) return key(Rank.unbound, "");
  const atomic = atomicOf(value);
  if (atomic) return atomic.type === "string" ? key(Rank.text, atomic.value) : key(Rank.value, "", "", atomic);
  const node = nodeOf(value);
  if (!isLiteral(node)) return key(isBlank(node) ? Rank.blank : Rank.iri, node);
  const tagged = textOf(node);
  return tagged ? key(Rank.text, tagged.text, tagged.language) : key(Rank.unknown, node);
}

/** The order of ORDER BY, MIN and MAX. It is total, agrees with `<`, and knows no locale. */
export function order(a: SortKey, b: SortKey): number {
  if (a.rank !== b.rank) return a.rank - b.rank;
  if (a.atomic && b.atomic) return a.number - b.number || xpath.totalOrder(a.atomic, b.atomic);
  if (a.text === b.text) return xpath.compareStrings(a.language, b.language);
  return a.sortsNatively || b.sortsNatively ? (a.text < b.text ? -1 : 1) : xpath.compareStrings(a.text, b.text);
}
