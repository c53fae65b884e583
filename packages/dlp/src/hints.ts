import type { BodyAtom, RuleSet } from "./model.ts";

function plain(atom: BodyAtom): BodyAtom {
  return atom.kind === "predicate" && atom.stored
    ? { kind: atom.kind, predicate: atom.predicate, terms: atom.terms }
    : atom;
}

/** The compiler's hints hold of the rules that it wrote, and may not once others join them. */
export function withoutHints<Set extends RuleSet>(set: Set): Set {
  return { ...set, rules: set.rules.map(({ head, body }) => ({ head, body: body.map(plain) })) };
}
