import { type BodyAtom, type FactSource, type Id, type Node, type RuleSet, termsOf } from "@tyto/dlp";

const namesIn = (atoms: readonly BodyAtom[]): Node[] =>
  atoms.flatMap(termsOf).flatMap((term) => (term.kind === "individual" ? [term.name] : []));

function isMentioned(id: Id, source: FactSource): boolean {
  const keys = Int32Array.of(id);
  return source
    .predicates()
    .some((stored) =>
      ([0, 1] as const)
        .slice(0, stored.arity)
        .some((column) => [...source.probe(stored, column, keys)].some((rows) => rows.length > 0)),
    );
}

/** The individuals that a query names, and no fact or rule does. They are things all the same, but never answers. */
export function strangersIn(body: readonly BodyAtom[], { rules }: RuleSet, source: FactSource): Node[] {
  const unstored = [...new Set(namesIn(body))].filter((name) => !isMentioned(source.idOf(name), source));
  if (unstored.length === 0) return [];
  const known = new Set(rules.flatMap(({ head, body: premises }) => namesIn([...head, ...premises])));
  return unstored.filter((name) => !known.has(name));
}
