import {
  type BodyAtom,
  DEEP,
  DIFFERENT_FROM,
  type FactSource,
  HU,
  type RuleSet,
  SAME_AS,
  variablesOf,
} from "@tyto/dlp";
import type { Query } from "@tyto/engine";
import type { Limits } from "@tyto/limits";
import type { Evaluator } from "../consistency/evaluator.ts";
import { overlay } from "../facts/overlay.ts";
import { atom, variable } from "./atoms.ts";

/** The comparison works out every fact twice, which on more data than this would cost more than the warning does. */
const MOST_FACTS = 200_000;

/** Equality, what the rules derive, and what is stored: a merge by cases can add to that too. */
function questionsAbout({ rules }: RuleSet, facts: FactSource, helpers: readonly string[]): Query[] {
  const [x, y] = [variable("x"), variable("y")];
  const derived = rules
    .flatMap(({ head }) => head)
    .flatMap((part) => (part.kind === "predicate" ? [{ name: part.predicate, arity: part.terms.length }] : []));
  const bodies = new Map<string, BodyAtom>([["=", { kind: "equal", left: x, right: y }]]);
  for (const { name, arity } of [...derived, ...facts.predicates()]) {
    if (name.startsWith("_") ? !helpers.includes(name) : name === SAME_AS || name === DIFFERENT_FROM) continue;
    bodies.set(`${arity} ${name}`, atom(name, ...[x, y].slice(0, arity)));
  }
  return [...bodies.values()].map((part) => ({ variables: variablesOf([part]), body: [part] }));
}

/**
 * Whether rules that miss some of what nominals imply still give every fact about this data. Their answers are a lower
 * bound. Their models without `DEEP` are models of the ontology, so what holds in all of those is an upper bound.
 *
 * @param helpers the helper classes that will be asked about
 */
export function boundsAgree(
  rules: RuleSet,
  facts: FactSource,
  helpers: readonly string[],
  evaluator: (rules: RuleSet, facts: FactSource) => Evaluator,
  limits: Limits,
): boolean {
  if (facts.predicates().reduce((sum, { count }) => sum + count, 0) > MOST_FACTS) return false;
  // A query may name an individual that the data does not.
  const withStranger = overlay(facts, [[HU, "_:stranger"]]);
  const shallow = { ...rules, rules: [...rules.rules, { head: [], body: [atom(DEEP)] }] };
  const [lower, upper] = [rules, shallow].map((set) => evaluator(set, withStranger));
  return (
    upper.check(limits).consistent &&
    questionsAbout(rules, facts, helpers).every(
      (query) => lower.answer(query, limits).count === upper.answer(query, limits).count,
    )
  );
}
