import { FIRST_FUNCTION, is, isNot, X } from "../clause.ts";
import type { Prover } from "./inference.ts";
import { merge, type Ranked } from "./literals.ts";

/**
 *        D ∨ R(x, [f(x)])
 *     ──────────────────────────────────────────   one Q for each R and f
 *     D ∨ Q(x)     ¬Q(x) ∨ R(x, [f(x)])
 *
 * Afterwards a role literal on a function term stands only in closures of types 3 and 4, whose other literals are on
 * `x`. Those are the only side premises that the at-most restrictions ever see, so terms get no deeper.
 *
 * @returns the parts, or nothing if the closure needs no decomposing
 */
export function decompose(prover: Prover, literals: readonly Ranked[]): Ranked[][] | undefined {
  const isEdge = (literal: Ranked): boolean => literal.kind === "role" && literal.functional;
  if (!literals.some(isEdge) || literals.length === 1 || literals[1].top === X) return undefined;

  const { precedence, dataRoles } = prover.problem;
  let remainder = literals.filter((literal) => !isEdge(literal));
  const definitions = literals.filter(isEdge).map((edge) => {
    const name = precedence.length + (edge.top - FIRST_FUNCTION) * 2 * dataRoles.length + edge.symbol;
    remainder = merge(remainder, [prover.literals.of(is(name, X))]);
    // Every closure on f(x) has the trigger of f among its conditions; the definition keeps it that way.
    const { trigger = name } = prover.symbol(edge.top);
    return prover.literals.order([edge, isNot(name, X), isNot(trigger, X)]) as Ranked[];
  });
  return [...definitions, remainder];
}
