import { type Clause, inverse, isNot, type Predicate, type Role, X } from "../clause.ts";
import type { AtMost, Existential, NormalForm } from "../normalise/normal-form.ts";
import type { RBox } from "../normalise/rbox.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { Told } from "./told.ts";

/** Below this limit, trying the merges is quick. */
const LEAST_LIMIT = 4;

/**
 *   A₁ ⊑ ≥m₁ R.C₁   …   Aₖ ⊑ ≥mₖ R.Cₖ     B ⊑ ≤n R
 *   ───────────────────────────────────────────────   the Cᵢ are disjoint, and m₁ + … + mₖ > n
 *                A₁ ⊓ … ⊓ Aₖ ⊓ B ⊑ ⊥
 *
 * The calculus would find this too, but as a pigeonhole problem. So it is enough to add the conclusions that a greedy
 * search meets.
 */
export function addExcessiveSums(form: NormalForm, vocabulary: Vocabulary, rbox: RBox): void {
  const restrictions = form.atMost.filter(({ limit, role }) => limit >= LEAST_LIMIT && !vocabulary.property(role).data);
  if (restrictions.length === 0) return;
  const told = new Told(form.clauses);
  const ranges = form.clauses.flatMap(rangeIn);
  const classesOf = ({ role, filler }: Existential): Predicate[] => [
    ...ranges.filter((range) => rbox.implies(role, range.role)).map(({ predicate }) => predicate),
    ...(filler === undefined ? [] : [filler]),
  ];

  for (const restriction of restrictions) {
    const { guard, limit } = restriction;
    const parts = form.existentials
      .filter((one) => one.count <= limit && isCountedBy(restriction, one, rbox))
      .map((one) => ({ ...one, classes: classesOf(one) }))
      .sort((a, b) => b.count - a.count);
    for (const [start, { count }] of parts.entries()) {
      if (count === 1) break;
      const chosen: typeof parts = [];
      let sum = 0;
      for (const part of parts.slice(start)) {
        if (sum > limit || chosen.some(({ classes }) => told.consequences([...classes, ...part.classes]))) continue;
        chosen.push(part);
        sum += part.count;
      }
      const premises = new Set([...chosen.map(({ trigger }) => trigger), ...(guard === undefined ? [] : [guard])]);
      if (sum > limit) form.clauses.push([...premises].map((predicate) => isNot(predicate, X)));
    }
  }
}

/** Whether the restriction is bound to count every successor of the existential. */
export function isCountedBy({ role, qualifies }: AtMost, existential: Existential, rbox: RBox): boolean {
  return (
    rbox.implies(existential.role, qualifies?.role ?? role) && (!qualifies || qualifies.concept === existential.concept)
  );
}

/** The range that a clause `¬R(x, y) ∨ A(y)` or `¬R(x, y) ∨ A(x)` states. */
function rangeIn(clause: Clause): { role: Role; predicate: Predicate }[] {
  const edge = clause.find(({ kind, positive }) => kind === "role" && !positive);
  const member = clause.find(({ kind, positive }) => kind === "class" && positive);
  if (!edge || !member || clause.length > 2 || edge.left === X) return [];
  return [{ role: member.left === X ? inverse(edge.symbol) : edge.symbol, predicate: member.symbol }];
}
