import type { BodyAtom, EqualityAtom, PredicateAtom, Rule, RuleSet } from "../model.ts";
import { bindersOf } from "../safety.ts";
import { DIFFERENT_FROM, DIFFERENT_IN, type FactSource, HU, SAME_AS } from "../source.ts";
import { atomOf, type Symbols } from "./symbols.ts";

const mentions = (atom: BodyAtom, predicate: string): boolean =>
  atom.kind === "predicate" && atom.predicate === predicate;

const compares = (atom: BodyAtom, comparison: string): boolean =>
  atom.kind === "compare" && atom.comparison === comparison;

const isInequality = (atom: BodyAtom): atom is PredicateAtom =>
  atom.kind === "predicate" && atom.predicate === DIFFERENT_FROM && atom.terms.length === 2;

/** An inequality in the body is an equality in the head. A variable that only it binds ranges over the individuals. */
export function withoutInequalities({ head, body }: Rule): Rule {
  const inequalities = body.filter(isInequality);
  const rest = body.filter((atom) => !isInequality(atom));
  const bound = bindersOf({ head, body: rest });
  const free = inequalities
    .flatMap(({ terms }) => terms)
    .filter((term) => term.kind === "variable" && !bound.has(term.name));
  return {
    head: [...head, ...inequalities.map(({ terms: [left, right] }): EqualityAtom => ({ kind: "equal", left, right }))],
    body: [...rest, ...free.map((term): PredicateAtom => ({ kind: "predicate", predicate: HU, terms: [term] }))],
  };
}

/** Whether `eq` can come to hold between two different terms. */
function equalityArises({ rules, atMost, successors }: RuleSet, source: FactSource): boolean {
  const equates = (atom: BodyAtom): boolean => atom.kind === "equal" || mentions(atom, SAME_AS) || compares(atom, "=");
  return (
    atMost.some(({ limit }) => limit > 0) ||
    successors.some(({ sort }) => sort === "value") ||
    source.predicates().some(({ name, count }) => name === SAME_AS && count > 0) ||
    rules.some(({ head, body }) => head.some(equates) || body.some((atom) => compares(atom, "!=")))
  );
}

export const variables = (arity: number): string[] => Array.from({ length: arity }, (_, i) => `X${i}`);

/** `eq` is a congruence. `same` and `apart` are `==` and `!=` in a head. */
export function equalityRules(rules: RuleSet, source: FactSource, symbols: Symbols, uniqueNames: boolean): string[] {
  const different = symbols.predicate(DIFFERENT_FROM, 2);
  const member = symbols.predicate(DIFFERENT_IN, 2);
  const lines = [
    "eq(X,X) :- hu(X). eq(X,X) :- value(X).",
    `:- ${different}(X,Y), eq(X,Y).`,
    ":- apart(X,Y), eq(X,Y). :- apart(X,_), not value(X). :- apart(_,Y), not value(Y).",
  ];
  if (!equalityArises(rules, source)) return lines;

  lines.push(
    "eq(Y,X) :- eq(X,Y).",
    "eq(X,Z) :- eq(X,Y), eq(Y,Z), X != Y, Y != Z.",
    "alias(Y) :- eq(X,Y), X < Y.",
    "eq(X,Y) :- same(X,Y). :- same(X,_), not value(X).",
    ":- eq(X,Y), known(X), known(Y), X != Y.",
    ":- eq(X,Y), value(X), not value(Y).",
    `:- eq(X,Y), X != Y, ${member}(X,S), ${member}(Y,S).`,
    `holds("${SAME_AS}",X,Y) :- eq(X,Y), X != Y, shown(X), shown(Y).`,
  );
  if (uniqueNames) lines.push(":- eq(X,Y), named(X), named(Y), X != Y.");
  for (const { symbol, arity } of symbols.predicates()) {
    if (symbol === member) continue;
    const terms = variables(arity);
    for (const [i, x] of terms.entries()) {
      lines.push(`${atomOf(symbol, terms.with(i, "Y"))} :- ${atomOf(symbol, terms)}, eq(${x},Y), ${x} != Y.`);
    }
  }
  return lines;
}
