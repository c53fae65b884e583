import type { HeadAtom } from "@tyto/dlp";
import type { Rule } from "../program/rule.ts";
import { atom, variable } from "./statements.ts";

/**
 * An atom about an `a_f` and its parent, which the unfolder has to live with. A negative one, `~f`, says that it is the
 * successor `f`. Any other is the place of a statement, and says that this may not hold.
 */
export type Need = number;

/** Holds between a term and each `a_f` that is its successor. */
export const CHILD = "_ child";
const NEED = "_ need ";

export const needAtom = (need: Need): HeadAtom => atom(`${NEED}${need}`, variable("X"), variable("Y"));

/** Turns the needs in the head of one of the frontier's rules into conditions, which are inspected, and not derived. */
export function withNeeds(rule: Rule): Rule {
  const last = rule.head.at(-1);
  if (!last?.predicate.name.startsWith(NEED)) return rule;
  const need = Number(last.predicate.name.slice(NEED.length));
  return {
    ...rule,
    head: rule.head.slice(0, -1),
    conditions: [{ kind: "need", need, negated: false, args: last.args }],
  };
}

/** Whether a rule only looks at the successors that there are, and so calls for none. */
export const isObserver = ({ head, conditions }: Rule): boolean =>
  head[0]?.predicate.name === CHILD || conditions[0]?.kind === "need";
