import { digestOf } from "./digest.ts";
import { grouped } from "./grouped.ts";
import type { Rule, RuleSet } from "./model.ts";
import { once } from "./once.ts";
import { plainHeadIn } from "./plain.ts";

/** The ways into a rule set that do not read all of it. A rule is the same object however it is found. */
export interface RuleIndex {
  /**
   * All but the plain rules: constraints, disjunctions and facts, and whatever has a constant, an equality, a test, a
   * successor, `hu` or an unconnected body.
   */
  readonly special: readonly Rule[];
  /** The rules, plain or special, with a predicate of this name in their head. */
  deriving(predicate: string): readonly Rule[];
  /** Rule sets with one digest are the same. */
  digest(): string;
}

const NONE: readonly never[] = [];
const RULES_A_PART = 4096;

// They are kept beside the sets, so that a changed copy of a set does not inherit one.
const ruleIndexes = new WeakMap<RuleSet, RuleIndex>();

export function ruleIndexOf(set: RuleSet): RuleIndex {
  let index = ruleIndexes.get(set);
  if (!index) {
    const byHead = grouped(set.rules, plainHeadIn(set));
    const digest = once(() => digestOf(partsOf(set)));
    index = indexOver(byHead.get(undefined) ?? NONE, (predicate) => byHead.get(predicate) ?? NONE, digest);
    ruleIndexes.set(set, index);
  }
  return index;
}

/** For a set that has a better way to find rules than through its list. */
export function setRuleIndex(set: RuleSet, index: RuleIndex): void {
  ruleIndexes.set(set, index);
}

export function indexOver(
  special: readonly Rule[],
  plain: (predicate: string) => readonly Rule[],
  digest: () => string,
): RuleIndex {
  const byHead = new Map<string, Rule[]>();
  for (const rule of special) {
    for (const name of new Set(rule.head.flatMap((atom) => (atom.kind === "predicate" ? [atom.predicate] : [])))) {
      if (!byHead.get(name)?.push(rule)) byHead.set(name, [rule]);
    }
  }
  return { special, digest, deriving: (predicate) => concatenated(plain(predicate), byHead.get(predicate) ?? NONE) };
}

/** Several rule sets as one. None of them is read until it has to be. */
export function joinRules(sets: readonly RuleSet[]): RuleSet {
  const rules = once(() => sets.flatMap((set) => set.rules));
  const successors = sets.flatMap((set) => set.successors);
  const joined: RuleSet = {
    get rules(): readonly Rule[] {
      return rules();
    },
    atMost: sets.flatMap((set) => set.atMost),
    successors,
  };
  const parts = once(() => sets.map(ruleIndexOf));
  const special = once(() => parts().flatMap((part) => part.special));
  ruleIndexes.set(joined, {
    get special(): readonly Rule[] {
      return special();
    },
    deriving: (predicate) =>
      parts().reduce((found: readonly Rule[], part) => concatenated(found, part.deriving(predicate)), NONE),
    digest: once(() => digestOf(parts().map((part) => part.digest()))),
  });
  return joined;
}

function concatenated(first: readonly Rule[], second: readonly Rule[]): readonly Rule[] {
  return first.length === 0 ? second : second.length === 0 ? first : [...first, ...second];
}

function* partsOf({ rules, atMost, successors }: RuleSet): Iterable<string> {
  yield JSON.stringify([atMost, successors]);
  for (let at = 0; at < rules.length; at += RULES_A_PART) yield JSON.stringify(rules.slice(at, at + RULES_A_PART));
}
