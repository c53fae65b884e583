import type { Successor } from "@tyto/dlp";
import { isIndividual, type Universe } from "../universe.ts";
import { type Arg, atom, FAILS, type Filter, Predicate, type Rule, rule, X, Y, Z } from "./rule.ts";
import type { Signature } from "./translate.ts";

/** `successor = f(owner)`, in either direction. */
function successorOf(symbol: number, owner: Arg, successor: Arg, universe: Universe): Filter {
  return {
    args: [owner, successor],
    holds: (ids, [a, b]) => universe.symbolOf(ids[b]) === symbol && universe.ownerOf(ids[b]) === ids[a],
    solutions: [
      {
        position: 0,
        compute: (ids, [, b]) => (universe.symbolOf(ids[b]) === symbol ? universe.ownerOf(ids[b]) : FAILS),
      },
      {
        position: 1,
        creates: true,
        compute: (ids, [a]) => (isIndividual(ids[a]) ? universe.successor(symbol, ids[a]) : FAILS),
      },
    ],
  };
}

/**
 * The rules that make `a_f`, only for an `a` that can meet what some rule with `S_f(a, _)` asks of it.
 *
 * If `a_f` is rewritten to an equal term, that term becomes a successor of `a` too, and every rule that made a claim
 * about `a_f` makes it again. No other congruence axiom is needed for an `a_f`.
 */
export function successorRules(
  successors: readonly Successor[],
  rules: readonly Rule[],
  redirect: Predicate,
  signature: Signature,
): Rule[] {
  const { hu, universe } = signature;
  const made = new Map(
    successors.map(({ predicate }, symbol) => [
      signature.predicate(predicate, 2),
      { symbol, own: new Predicate(`own ${predicate}`, 2), guards: new Set<string>() },
    ]),
  );
  const result: Rule[] = [];
  for (const [predicate, { symbol, own }] of made) {
    result.push(
      rule([atom(predicate, X, Y)], [atom(own, X, Y)]),
      rule([atom(predicate, X, Z)], [atom(predicate, X, Y), atom(redirect, Y, Z)]),
    );
    if (successors[symbol].sort === "individual") result.push(rule([atom(hu, Y)], [atom(own, X, Y)]));
  }
  for (const { body } of rules) {
    for (const { predicate, args } of body) {
      const entry = made.get(predicate);
      if (!entry) continue;
      const asked = body.filter((other) => other.args.length === 1 && other.args[0] === args[0]);
      const guard = asked.length > 0 ? asked.map((other) => other.predicate) : [hu];
      const key = guard.map(({ name }) => name).join(" ");
      if (entry.guards.has(key)) continue;
      entry.guards.add(key);
      const filters = [successorOf(entry.symbol, X, Y, universe)];
      result.push(
        rule(
          [atom(entry.own, X, Y)],
          guard.map((one) => atom(one, X)),
          { filters, role: "supply" },
        ),
      );
    }
  }
  return result;
}
