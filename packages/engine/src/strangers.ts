import {
  type BodyAtom,
  type FactSource,
  HU,
  type Id,
  type Node,
  type RuleSet,
  ruleIndexOf,
  SAME_AS,
  termsOf,
} from "@tyto/dlp";

const namesIn = (atoms: readonly BodyAtom[]): Node[] =>
  atoms.flatMap(termsOf).flatMap((term) => (term.kind === "individual" ? [term.name] : []));

export const individualsIn = (rules: RuleSet): Node[] => [
  ...new Set(ruleIndexOf(rules).special.flatMap(({ head, body }) => namesIn([...head, ...body]))),
];

/** Whether some rule can apply to an individual that no fact mentions. */
export function speaksOfEveryone(rules: RuleSet): boolean {
  const successors = new Set(rules.successors.map(({ predicate }) => predicate));
  const isFree = (part: BodyAtom): boolean =>
    part.kind === "equal" || (part.kind === "predicate" && (part.predicate === HU || part.predicate === SAME_AS));
  const isGuard = (part: BodyAtom): boolean => part.kind === "predicate" && !successors.has(part.predicate);
  const isSuccessor = (part: BodyAtom): boolean => part.kind === "predicate" && successors.has(part.predicate);
  const owner = (part: BodyAtom): string => JSON.stringify(termsOf(part)[0]);
  return ruleIndexOf(rules).special.some(
    ({ body }) =>
      body.some(isFree) ||
      body.some((use) => isSuccessor(use) && !body.some((part) => isGuard(part) && owner(part) === owner(use))),
  );
}

export function isMentioned(id: Id, source: FactSource): boolean {
  const keys = Int32Array.of(id);
  return source
    .predicates()
    .toSorted((a, b) => b.count - a.count)
    .some((stored) =>
      ([0, 1] as const)
        .slice(0, stored.arity)
        .some((column) => [...source.probe(stored, column, keys)].some((rows) => rows.length > 0)),
    );
}

/** The individuals that a query names, and no fact or rule does. They are things all the same, but never answers. */
export function strangersIn(body: readonly BodyAtom[], rules: RuleSet, source: FactSource): Node[] {
  const unstored = [...new Set(namesIn(body))].filter((name) => !isMentioned(source.idOf(name), source));
  if (unstored.length === 0) return [];
  const known = new Set(individualsIn(rules));
  return unstored.filter((name) => !known.has(name));
}
