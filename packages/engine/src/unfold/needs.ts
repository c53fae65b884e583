import type { HeadAtom } from "@tyto/dlp";
import { hasNeed, type Predicate, type Rule } from "../program/rule.ts";
import { atom, variable } from "./statements.ts";

/**
 * An atom about an `a_f` and its parent, which the unfolder has to live with. A negative one, `~f`, says that it is the
 * successor `f`. Any other is the place of a statement, and says that this may not hold.
 */
export type Need = number;

/** Holds between a term and each `a_f` that is its successor. */
export const CHILD = "_ child";
/** How the predicates start that hold the statements of one shape: the place of each, and its constants. */
export const ASKED = "_ asked ";
const NEED = "_ need ";

/** Its terms are the parent and the element, and then the place of a statement; or that alone, if it is about constants. */
export const needAtom = (need: Need, ...variables: string[]): HeadAtom => atom(NEED + need, ...variables.map(variable));

/** Turns the need in the head of one of the frontier's rules into a condition, which is inspected, and not derived. */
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

/** Whether its facts come from the frontier, as the search goes on. */
export const isAsked = ({ name }: Predicate): boolean => name.startsWith(ASKED);

/** Whether a rule only looks at the successors that there are, and so calls for none. */
export const isObserver = (rule: Rule): boolean => rule.head[0]?.predicate.name === CHILD || hasNeed(rule);
