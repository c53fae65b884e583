import { grouped, type Successor } from "@tyto/dlp";
import { isIndividual, type Universe } from "../universe.ts";
import {
  type Arg,
  atom,
  FAILS,
  type Filter,
  isDefinite,
  isVariable,
  Predicate,
  type Rule,
  rule,
  X,
  Y,
  Z,
} from "./rule.ts";
import type { Pattern, Support } from "./support.ts";
import type { Signature } from "./translate.ts";

/** `Y = f(X)`, in either direction. */
function successorOf(symbol: number, universe: Universe): Filter {
  const isOfSymbol = (id: number): boolean => universe.symbolOf(id) === symbol;
  return {
    args: [X, Y],
    holds: (ids, [x, y]) => isOfSymbol(ids[y]) && universe.ownerOf(ids[y]) === ids[x],
    solutions: [
      { position: 0, compute: (ids, [, y]) => (isOfSymbol(ids[y]) ? universe.ownerOf(ids[y]) : FAILS) },
      {
        position: 1,
        creates: true,
        compute: (ids, [x]) => (isIndividual(ids[x]) ? universe.successor(symbol, ids[x]) : FAILS),
      },
    ],
  };
}

/** Renames a rule's two variables to `X` and `Y`; nothing if it has others. */
function overXY<Part extends { readonly args: readonly Arg[] }>(
  parts: readonly Part[],
  [x, y]: readonly Arg[],
): Part[] | undefined {
  if (x === y || !parts.every(({ args }) => args.every((arg) => arg === x || arg === y || !isVariable(arg))))
    return undefined;
  return parts.map((part) => ({ ...part, args: part.args.map((arg) => (arg === x ? X : arg === y ? Y : arg)) }));
}

/** What makes `Y` serve as the successor of `X`: a rule that says so, or having all that the rules ask of one. */
function witnessesOf(successor: Predicate, users: readonly Rule[], rules: readonly Rule[]): Pattern[] {
  const stated = rules.flatMap((one) => {
    const body = one.filters.length + one.conditions.length === 0 && overXY(one.body, one.head[0].args);
    return body ? [{ body, conditions: [] }] : [];
  });
  if (stated.length > 0) return stated;

  const asked = users.map(({ head, equalities, conditions, body }) => {
    const [use, ...more] = body.filter(({ predicate }) => predicate === successor);
    const alone = body.every((other) => other === use || other.args.length === 1);
    if (!alone || more.length > 0 || equalities.length > 0 || head.length + conditions.length !== 1) return undefined;
    const [atoms, tests] = [overXY(head, use.args), overXY(conditions, use.args)];
    return atoms && tests && { body: atoms, conditions: tests.map((test) => ({ ...test, negated: !test.negated })) };
  });
  if (!asked.every((one) => one !== undefined)) return [];
  const all = { body: asked.flatMap(({ body }) => body), conditions: asked.flatMap(({ conditions }) => conditions) };
  return all.body.some(({ args }) => args.includes(X) && args.includes(Y)) ? [all] : [];
}

/**
 * The rules that make `a_f`: only for an `a` that can meet what some rule with `S_f(a, _)` asks of it, and, given
 * `support`, only if `a` has no successor that will do already.
 *
 * If `a_f` is rewritten to an equal term, that term becomes a successor of `a` too, and every rule that made a claim
 * about `a_f` makes it again. No other congruence axiom is needed for an `a_f`.
 */
export function successorRules(
  successors: readonly Successor[],
  rules: readonly Rule[],
  signature: Signature & { readonly redirect: Predicate; readonly merge: Predicate },
  support?: Support,
): Rule[] {
  const { hu, universe, redirect, merge } = signature;
  const usersOf = new Map(successors.map(({ predicate }) => [signature.predicate(predicate, 2), [] as Rule[]]));
  for (const one of rules) for (const { predicate } of one.body) usersOf.get(predicate)?.push(one);
  const derivers = grouped(rules.filter(isDefinite), ({ head }) => head[0].predicate);

  return [...usersOf].flatMap(([successor, users], symbol) => {
    const own = new Predicate(`own ${successor.name}`, 2);
    const served = new Predicate(`has ${successor.name}`, 1);
    own.holdsSuccessor[1] = true;
    const witnesses = support ? witnessesOf(successor, users, derivers.get(successor) ?? []) : [];
    const result = [
      rule([atom(successor, X, Y)], [atom(own, X, Y)]),
      ...[redirect, merge].map((step) => rule([atom(successor, X, Z)], [atom(successor, X, Y), atom(step, Y, Z)])),
      ...(successors[symbol].sort === "individual" ? [rule([atom(hu, Y)], [atom(own, X, Y)])] : []),
      ...witnesses.map(({ body, conditions }) => rule([atom(served, X)], body, { conditions, role: "witness" })),
    ];

    const guards = new Map<string, Predicate[]>();
    for (const { body } of users) {
      for (const { args } of body.filter(({ predicate }) => predicate === successor)) {
        const guard = body
          .filter((other) => other.args.length === 1 && other.args[0] === args[0])
          .map((other) => other.predicate);
        guards.set(guard.map(({ name }) => name).join(" "), guard.length > 0 ? guard : [hu]);
      }
    }
    for (const [first, ...others] of guards.values()) {
      const rest = support?.remainder(first, witnesses);
      const body = [rest?.predicate ?? first, ...others].map((one) => atom(one, X));
      const unless = witnesses.length > 0 ? atom(served, X) : undefined;
      result.push(
        ...(rest?.rules ?? []),
        rule([atom(own, X, Y)], body, { filters: [successorOf(symbol, universe)], role: "supply", unless }),
      );
    }
    return result;
  });
}
