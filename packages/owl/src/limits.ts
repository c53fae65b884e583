import { LimitError, type Place } from "@tyto/limits";

const LIMITS = {
  nesting: { most: 500, what: "levels of nesting in an expression" },
  markup: { most: 3_000, what: "levels of nesting in XML" },
  json: { most: 200, what: "levels of nesting in JSON" },
  cardinality: { most: 100_000, what: "as the number in a cardinality restriction" },
  literal: { most: 16_000_000, what: "characters in one literal or name" },
  entity: { most: 100_000, what: "characters in the expansion of one XML entity" },
  entityNesting: { most: 40, what: "levels of nesting in XML entities" },
  amplification: { most: 100, what: "characters from XML entities for each character of the document" },
  sharing: { most: 100, what: "uses of each triple, on average, through shared blank nodes" },
  manchester: { most: 100_000_000, what: "characters in a Manchester-syntax document" },
} as const;

export type Limit = keyof typeof LIMITS;

export function exceeds(limit: Limit, amount: number): boolean {
  return amount > LIMITS[limit].most;
}

export function limitError(limit: Limit, place: Place): LimitError {
  const { most, what } = LIMITS[limit];
  const where = [place.file, place.line].filter((part) => part !== undefined).join(":");
  return new LimitError(`${where && `${where}: `}over the fixed limit of ${most.toLocaleString("en")} ${what}`);
}

export function enforce(limit: Limit, amount: number, place: Place): void {
  if (exceeds(limit, amount)) throw limitError(limit, place);
}
