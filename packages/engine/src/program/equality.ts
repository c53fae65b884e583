import { type BodyAtom, DIFFERENT_FROM, DIFFERENT_IN, type RuleSet, ruleIndexOf, SAME_AS } from "@tyto/dlp";
import { isAsked } from "../unfold/needs.ts";
import { isLater, isSuccessor, type Universe } from "../universe.ts";
import {
  type Arg,
  type AtMost,
  atom,
  binaryTest,
  bodyOf,
  type Filter,
  hasNeed,
  Predicate,
  type Rule,
  rule,
  unaryTest,
  variable,
  W,
  X,
  Y,
  Z,
} from "./rule.ts";
import { isInequality, type Signature } from "./translate.ts";

/*
 * Equality is read as rewriting: `s ≈ t` says that the later term gives way to the earlier one. The rules speak of all
 * terms, so they hold of any part of a model, and in particular of the terms that are left. It is enough, then, that
 * whatever *must* be said of a term that gives way is also said of its replacement: for an `a_f`, that it is a
 * successor of `a`; for an individual, its stored facts. Neither symmetry nor transitivity is needed.
 *
 * `redirect` rewrites an `a_f`, and `merge` an individual of the data.
 */

const SMALL_LIMIT = 24;

/** Whether there is any data on which the rules could make two things equal. */
export function mayEquate(rules: RuleSet): boolean {
  const isEquality = (part: BodyAtom): boolean =>
    part.kind === "equal" || (part.kind === "predicate" && part.predicate === SAME_AS);
  const pins = (part: BodyAtom): boolean => part.kind === "compare" && rules.successors.length > 0;
  return (
    rules.atMost.length > 0 ||
    ruleIndexOf(rules).special.some(
      ({ head, body }) => head.some(isEquality) || body.some(isInequality) || [...head, ...body].some(pins),
    )
  );
}

/**
 * The rules that derive `redirect` from the equalities in the heads of rules. One that is not certain waits until a
 * model makes it, or every `a_f` that might be a nominal would give the nominal all its edges. Where an at-most rule with a small limit
 * certainly applies, its equalities on `a_f` are all taken to be possible; elsewhere a model can usually do without them.
 */
export function redirectRules(
  rules: readonly Rule[],
  atMost: readonly AtMost[],
  redirect: Predicate,
  universe: Universe,
): Rule[] {
  const givesWay = (from: Arg, to: Arg): Filter =>
    binaryTest(from, to, (one, other) => isSuccessor(one) && universe.isLater(one, other));
  const fromRules = rules.flatMap(({ head, equalities, conditions, body, filters }) =>
    equalities
      .flatMap(([left, right]) => [
        [left, right],
        [right, left],
      ])
      .flatMap(([from, to]) => {
        const rest = { conditions, filters: [...filters, givesWay(from, to)] };
        const admissible = rule([atom(redirect, from, to)], body, { ...rest, role: "admissible" });
        if (head.length + equalities.length > 1 || hasNeed(rest)) return admissible;
        const certainly = body.map((part) => ({ ...part, onlyCertain: true }));
        return [admissible, rule(admissible.head, certainly, { ...rest, role: "definite" })];
      }),
  );
  const fromCounting = atMost.flatMap((restriction) => {
    // Starting from the few edges to an `a_f` keeps the pairs of a hub's other neighbours out of the join.
    const toSuccessor = new Predicate(`successors by ${restriction.edge.predicate.name}`, 2);
    const { limit } = restriction;
    const { predicate, args } = restriction.edge;
    const other = atom(predicate, ...args.map((arg) => (arg === Y ? Z : arg)));
    const body = bodyOf(restriction).map((part) => ({ ...part, onlyCertain: part === restriction.guard }));
    return [
      rule([atom(toSuccessor, X, Y)], body, { filters: [unaryTest(Y, isSuccessor)], role: "definite" }),
      rule([atom(redirect, Y, Z)], [atom(toSuccessor, X, Y), other], {
        filters: [givesWay(Y, Z)],
        role: limit === 1 ? "definite" : limit <= SMALL_LIMIT ? "possible" : "admissible",
      }),
    ];
  });
  // A comparison can pin an unknown value down.
  const fromComparisons = rules.flatMap(({ conditions, body, filters }) =>
    conditions
      .filter((condition) => condition.kind === "compare")
      .flatMap(({ args }) => [args, args.toReversed()])
      .map((args) => rule([atom(redirect, ...args)], body, { filters, role: "admissible" })),
  );
  return [...fromRules, ...fromCounting, ...fromComparisons];
}

/** Carries the facts of a predicate along `merge`: forwards to the replacement, or backwards to the name replaced. */
export function congruence(predicate: Predicate, merge: Predicate, direction: "forwards" | "backwards"): Rule[] {
  const args = Array.from({ length: predicate.arity }, (_, column) => variable(column));
  const other = variable(predicate.arity);
  return args.map((arg, column) => {
    const step = direction === "forwards" ? atom(merge, arg, other) : atom(merge, other, arg);
    return rule([atom(predicate, ...args.with(column, other))], [step, atom(predicate, ...args)]);
  });
}

/** The stored facts of a term that gives way hold of its replacement. */
export function carriedFacts(predicates: readonly Predicate[], { hu }: Signature, merge: Predicate): Rule[] {
  return predicates
    .filter(
      (one) =>
        (one.stored || (isAsked(one) && one.arity > 1)) &&
        one !== hu &&
        one.name !== DIFFERENT_IN &&
        one.name !== SAME_AS,
    )
    .flatMap((one) => congruence(one, merge, "forwards"));
}

/** What stored facts mean for equality. Without `merge`, no two individuals are merged by cases. */
export function storedEqualityRules(signature: Signature, merge?: Predicate): Rule[] {
  const irreflexive = rule([], [atom(signature.predicate(DIFFERENT_FROM, 2), X, X)]);
  if (!merge) return [irreflexive];

  // `carries(y, s, x)`: the member x of the set s of different individuals has been rewritten to y.
  const member = signature.predicate(DIFFERENT_IN, 2);
  const carries = new Predicate("carries", 3);
  return [
    irreflexive,
    rule([atom(carries, X, Z, X)], [atom(member, X, Z)]),
    rule([atom(carries, W, Z, X)], [atom(merge, Y, W), atom(carries, Y, Z, X)]),
    rule([], [atom(carries, Y, Z, X), atom(carries, Y, Z, W)], { filters: [binaryTest(X, W, isLater)] }),
  ];
}
