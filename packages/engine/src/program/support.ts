import { rangeKey } from "@tyto/datatypes";
import { type Arg, type Atom, atom, type Condition, isDefinite, Predicate, type Rule, rule, X, Y } from "./rule.ts";

/*
 * Only minimal models matter, and in those a fact is true because it is stored or because a rule derives it. A
 * definition `A ≡ C` compiles to rules in both directions, and wherever `A` is derived from `C`, the way back has
 * nothing to add. Leaving it out there spares much of the choice, and most of the `a_f`, that definitions would cause.
 */

/** Something that may hold of `X`, by way of some `Y`. Its conditions are negated, as those of a body are. */
export type Pattern = Pick<Rule, "body" | "conditions">;

/** Whether the body of a rule has the pattern, with `subject` for `X`. */
function shows({ body, conditions }: Rule, subject: Arg, pattern: Pattern): boolean {
  const fits = (other: Arg): boolean => {
    const same = (wanted: readonly Arg[], found: readonly Arg[]): boolean =>
      wanted.every((arg, at) => found[at] === (arg === X ? subject : arg === Y ? other : arg));
    const keyOf = (one: Condition): string =>
      `${one.negated} ${one.kind === "range" ? rangeKey(one.range) : one.comparison}`;
    return (
      pattern.body.every((wanted) =>
        body.some(({ predicate, args }) => predicate === wanted.predicate && same(wanted.args, args)),
      ) &&
      pattern.conditions.every((wanted) =>
        conditions.some((one) => keyOf(one) === keyOf(wanted) && same(wanted.args, one.args)),
      )
    );
  };
  return body.some(({ args }) => args.some(fits));
}

/** How the facts of each class can come about. */
export class Support {
  private readonly derivations = new Map<Predicate, Map<Rule, Atom[]>>();

  /** @param opaque classes that have facts for reasons other than these rules and the store */
  constructor(
    rules: readonly Rule[],
    private readonly opaque: readonly Predicate[],
  ) {
    for (const one of rules) {
      for (const head of one.head) {
        const byRule = this.derivations.get(head.predicate) ?? new Map<Rule, Atom[]>();
        this.derivations.set(head.predicate, byRule.set(one, [...(byRule.get(one) ?? []), head]));
      }
    }
  }

  forget(one: Rule): void {
    for (const { predicate } of one.head) this.derivations.get(predicate)?.delete(one);
  }

  /** Whether every member of the class shows one of the patterns. */
  alwaysShows(predicate: Predicate, patterns: readonly Pattern[]): boolean {
    if (predicate.stored || this.opaque.includes(predicate)) return false;
    for (const [one, heads] of this.derivations.get(predicate) ?? []) {
      if (!heads.every(({ args }) => patterns.some((pattern) => shows(one, args[0], pattern)))) return false;
    }
    return true;
  }

  /**
   * A class for the members that may show none of the patterns, with the rules that define it.
   *
   * @returns nothing if that is all of them
   */
  remainder(predicate: Predicate, patterns: readonly Pattern[]): { predicate: Predicate; rules: Rule[] } | undefined {
    const all = [...(this.derivations.get(predicate) ?? [])].flatMap(([one, heads]) =>
      heads.map((head) => ({ one, head })),
    );
    const others = all.filter(({ one, head }) => !patterns.some((pattern) => shows(one, head.args[0], pattern)));
    if (others.length === all.length || this.opaque.includes(predicate)) return undefined;
    const rest = new Predicate(`rest of ${predicate.name}`, 1, predicate.stored);
    const rules = others.map(({ one, head }) =>
      isDefinite(one)
        ? { ...one, head: [atom(rest, head.args[0])] }
        : rule([atom(rest, head.args[0])], [head, ...one.body], { filters: one.filters }),
    );
    return { predicate: rest, rules };
  }
}

/** The classes in a rule's body, each with the patterns that would make the rule's head true of its argument. */
function premises({ head, body }: Rule): { premise: Atom; patterns: Pattern[] }[] {
  return body.flatMap((premise) => {
    const met = head.filter(
      ({ args }) => args.length === 1 && premise.args.length === 1 && args[0] === premise.args[0],
    );
    const patterns = met.map(({ predicate }) => ({ body: [atom(predicate, X)], conditions: [] }));
    return patterns.length > 0 ? [{ premise, patterns }] : [];
  });
}

/** Drops the rules that only lead back to where their premise came from, and narrows the choices that partly do. */
export function dropConverses(rules: readonly Rule[], opaque: readonly Predicate[]): Rule[] {
  const support = new Support(rules, opaque);
  const kept = new Set(rules);
  for (let before = -1; kept.size !== before; ) {
    before = kept.size;
    for (const one of kept) {
      if (!premises(one).some(({ premise, patterns }) => support.alwaysShows(premise.predicate, patterns))) continue;
      kept.delete(one);
      support.forget(one);
    }
  }
  return [...kept].flatMap((one) => {
    const [first] = one.head.length > 1 && one.body.length === 1 ? premises(one) : [];
    const rest = first && support.remainder(first.premise.predicate, first.patterns);
    return rest ? [{ ...one, body: [atom(rest.predicate, ...first.premise.args)] }, ...rest.rules] : [one];
  });
}
