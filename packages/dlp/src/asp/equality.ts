import type { BodyAtom, RuleSet } from "../model.ts";
import { DIFFERENT_FROM, DIFFERENT_IN, type FactSource, SAME_AS } from "../source.ts";
import { atomOf, type Symbols } from "./symbols.ts";

const mentions = (atom: BodyAtom, predicate: string): boolean =>
  atom.kind === "predicate" && atom.predicate === predicate;

const compares = (atom: BodyAtom, comparison: string): boolean =>
  atom.kind === "compare" && atom.comparison === comparison;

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
  if (rules.rules.some(({ body }) => body.some((atom) => mentions(atom, DIFFERENT_FROM)))) {
    lines.push(`${different}(Y,X) :- ${different}(X,Y).`);
    lines.push(`${different}(X,Y) :- ${member}(X,S), ${member}(Y,S), X != Y.`);
    if (uniqueNames) lines.push(`${different}(X,Y) :- named(X), named(Y), X != Y.`);
  }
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
