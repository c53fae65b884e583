import { type AtMostRule, type BodyAtom, HU, type PredicateAtom, type Rule, type RuleSet, writeRule } from "@tyto/dlp";
import { MultiMap } from "../multimap.ts";
import { isHelper } from "../vocabulary.ts";

/* No fact is ever stored about a helper, so the rules say all there is about it. */

const predicatesIn = (atoms: readonly BodyAtom[]): string[] =>
  atoms.flatMap((part) => (part.kind === "predicate" ? [part.predicate] : []));

/** Drops the rules that need a helper which nothing derives, or can be met by a helper that nothing uses. */
function dropIdle({ rules, atMost, successors }: RuleSet): RuleSet {
  const derived = new Set([...rules.flatMap(({ head }) => predicatesIn(head)), ...successors.map((s) => s.predicate)]);
  const used = new Set([...rules.flatMap(({ body }) => predicatesIn(body)), ...atMost.flatMap(conditionsOf)]);
  const canHold = (name: string): boolean => !isHelper(name) || derived.has(name);
  const matters = (name: string): boolean => !isHelper(name) || used.has(name);
  return {
    rules: rules.filter(({ head, body }) => predicatesIn(body).every(canHold) && predicatesIn(head).every(matters)),
    atMost: atMost.filter((rule) => conditionsOf(rule).every(canHold)),
    successors: successors.filter(({ predicate }) => used.has(predicate)),
  };
}

const conditionsOf = ({ guard, predicate }: AtMostRule): string[] => (guard ? [guard, predicate] : [predicate]);

const isClassAtom = (part: BodyAtom | undefined): part is PredicateAtom =>
  part?.kind === "predicate" && part.terms.length === 1 && part.terms[0].kind === "variable";

/** Replaces each helper whose only rule is `helper(X) :- other(X)` by that other class. */
function unfoldAliases(set: RuleSet): RuleSet {
  const definitions = new MultiMap<string, Rule>();
  for (const rule of set.rules) for (const name of predicatesIn(rule.head)) definitions.add(name, rule);
  const aliases = new Map<string, string>();
  const resolve = (name: string): string => (aliases.has(name) ? resolve(aliases.get(name) as string) : name);
  for (const [name, [{ head, body }, ...more]] of definitions) {
    if (!isHelper(name) || more.length > 0 || head.length !== 1 || body.length !== 1) continue;
    if (isClassAtom(head[0]) && isClassAtom(body[0]) && resolve(body[0].predicate) !== name) {
      aliases.set(name, body[0].predicate);
    }
  }

  const unfold = <A extends BodyAtom>(part: A): A =>
    part.kind === "predicate" ? { ...part, predicate: resolve(part.predicate) } : part;
  const key = (part: BodyAtom): string => JSON.stringify(part);
  const rules = new Map<string, Rule>();
  for (const rule of set.rules) {
    const body = new Map(rule.body.map(unfold).map((part) => [key(part), part]));
    const unfolded = { head: rule.head.map(unfold), body: [...body.values()] };
    if (!unfolded.head.some((part) => body.has(key(part)))) rules.set(writeRule(unfolded, {}), unfolded);
  }
  const atMost = set.atMost.map(({ guard, ...rest }) =>
    guard === undefined || resolve(guard) === HU ? rest : { guard: resolve(guard), ...rest },
  );
  return { ...set, rules: [...rules.values()], atMost };
}

/** Unfolding can leave a rule whose atoms include all those of another. */
function dropSubsumed(set: RuleSet): RuleSet {
  const sides = set.rules.map(
    ({ head, body }) =>
      new Set([...head.map((part) => `+${JSON.stringify(part)}`), ...body.map((part) => JSON.stringify(part))]),
  );
  const containing = new MultiMap<string, ReadonlySet<string>>();
  for (const atoms of sides) for (const part of atoms) containing.add(part, atoms);
  const subsumed = new Set<ReadonlySet<string>>();
  for (const atoms of sides) {
    const [candidates = []] = [...atoms].map((part) => containing.all(part)).sort((a, b) => a.length - b.length);
    for (const other of candidates)
      if (other.size > atoms.size && [...atoms].every((part) => other.has(part))) subsumed.add(other);
  }
  return { ...set, rules: set.rules.filter((_, index) => !subsumed.has(sides[index])) };
}

/** Removes the helpers that do no work. */
export function simplifyHelpers(set: RuleSet): RuleSet {
  const size = ({ rules, atMost }: RuleSet): number => rules.length + atMost.length;
  let current = set;
  for (let before = -1; size(current) !== before; ) {
    before = size(current);
    current = dropIdle(current);
    if (size(current) === before) current = unfoldAliases(current);
  }
  return dropSubsumed(current);
}
