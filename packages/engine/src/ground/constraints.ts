import { type Constraint, negate, rangeKey } from "@tyto/datatypes";
import type { Id } from "@tyto/dlp";
import type { Condition, ValueCondition } from "../program/rule.ts";
import { isSuccessor, type Universe } from "../universe.ts";

const keys = new WeakMap<Condition, string>();

/** The same for conditions that make the same test. */
export function conditionKey(condition: Condition): string {
  if (condition.kind === "need") return `need ${condition.need}`;
  let key = keys.get(condition);
  if (key === undefined) {
    key = `${condition.negated} ${condition.kind === "range" ? rangeKey(condition.range) : condition.comparison}`;
    keys.set(condition, key);
  }
  return key;
}

/** What a true condition says of the unknown values among its terms. */
export function constraintsOf(condition: ValueCondition, left: Id, right: Id, universe: Universe): Constraint[] {
  if (condition.kind === "range") {
    const { negated, range } = condition;
    return [{ kind: "range", unknown: left, range: negated ? { kind: "not", range } : range }];
  }
  const comparison = condition.negated ? negate(condition.comparison) : condition.comparison;
  const fixed = [left, right].filter((id) => !isSuccessor(id));
  const known = (id: Id): Constraint => ({
    kind: "range",
    unknown: id,
    range: { kind: "oneOf", values: [universe.literalOf(id)] },
  });
  return [{ kind: "compare", comparison, left, right }, ...fixed.map(known)];
}

/** A minimal part of a set that cannot hold. It is found by halves, so a few culprits among many cost little. */
export function minimalConflict<T>(set: readonly T[], canHold: (some: readonly T[]) => boolean): T[] {
  const within = (kept: readonly T[], open: readonly T[], hasGrown: boolean): T[] => {
    if (hasGrown && !canHold(kept)) return [];
    if (open.length < 2) return [...open];
    const [first, second] = [open.slice(0, open.length >> 1), open.slice(open.length >> 1)];
    const later = within([...kept, ...first], second, true);
    return [...within([...kept, ...later], first, later.length > 0), ...later];
  };
  return within([], set, false);
}
