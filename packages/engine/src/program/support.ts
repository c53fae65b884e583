import { conditionKey } from "../ground/constraints.ts";
import { type Arg, type Atom, atom, isDefinite, Predicate, type Rule, rule, X, Y } from "./rule.ts";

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
    return (
      pattern.body.every((wanted) =>
        body.some(({ predicate, args }) => predicate === wanted.predicate && same(wanted.args, args)),
      ) &&
      pattern.conditions.every((wanted) =>
        conditions.some((one) => conditionKey(one) === conditionKey(wanted) && same(wanted.args, one.args)),
      )
    );
  };
  return body.some(({ args }) => args.some(fits));
}

/** How the facts of each class can come about. */
export class Support {
  private readonly derivations = new Map<Predicate, Rule[]>();
  private readonly forgotten = new Set<Rule>();

  /** @param isOpaque whether a class has facts for reasons other than these rules and the store */
  constructor(
    rules: readonly Rule[],
    private readonly isOpaque: (predicate: Predicate) => boolean,
  ) {
    for (const one of rules) {
      for (const { predicate } of one.head) {
        const known = this.derivations.get(predicate);
        if (!known) this.derivations.set(predicate, [one]);
        else if (known.at(-1) !== one) known.push(one);
      }
    }
  }

  forget(one: Rule): void {
    this.forgotten.add(one);
  }

  /** A quick test that most rules fail: whether the first derivation of the class, if any, starts from the rule's head. */
  mayLeadBack(predicate: Predicate, { head }: Rule): boolean {
    const first = this.derivations.get(predicate)?.find((one) => !this.forgotten.has(one));
    return !first || first.body.some((part) => head.some((other) => other.predicate === part.predicate));
  }

  /** Whether every member of the class shows one of the patterns. */
  alwaysShows(predicate: Predicate, patterns: readonly Pattern[]): boolean {
    if (predicate.stored || this.isOpaque(predicate)) return false;
    const isShown = (one: Rule, head: Atom): boolean =>
      head.predicate !== predicate || patterns.some((pattern) => shows(one, head.args[0], pattern));
    return (this.derivations.get(predicate) ?? []).every(
      (one) => this.forgotten.has(one) || one.head.every((head) => isShown(one, head)),
    );
  }

  /**
   * A class for the members that may show none of the patterns, with the rules that define it.
   *
   * @returns nothing if that is all of them
   */
  remainder(predicate: Predicate, patterns: readonly Pattern[]): { predicate: Predicate; rules: Rule[] } | undefined {
    const all = (this.derivations.get(predicate) ?? [])
      .filter((one) => !this.forgotten.has(one))
      .flatMap((one) => one.head.filter((head) => head.predicate === predicate).map((head) => ({ one, head })));
    const others = all.filter(({ one, head }) => !patterns.some((pattern) => shows(one, head.args[0], pattern)));
    if (others.length === all.length || this.isOpaque(predicate)) return undefined;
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
export function dropConverses(rules: readonly Rule[], isOpaque: (predicate: Predicate) => boolean): Rule[] {
  const support = new Support(rules, isOpaque);
  const dropped = new Set<Rule>();
  // Only a class with no stored facts can have come by one way alone. Dropping a rule may leave its head such a class.
  const premiseOf = new Map<Predicate, Rule[]>();
  for (const one of rules) {
    for (const { predicate } of one.body) {
      if (predicate.arity === 1 && !predicate.stored && !premiseOf.get(predicate)?.push(one))
        premiseOf.set(predicate, [one]);
    }
  }
  const pending = new Set(premiseOf.keys());
  for (const predicate of pending) {
    pending.delete(predicate);
    for (const one of premiseOf.get(predicate) ?? []) {
      if (dropped.has(one) || !support.mayLeadBack(predicate, one)) continue;
      if (!premises(one).some(({ premise, patterns }) => support.alwaysShows(premise.predicate, patterns))) continue;
      dropped.add(one);
      support.forget(one);
      for (const head of one.head) pending.add(head.predicate);
    }
  }
  return rules.flatMap((one) => {
    if (dropped.has(one)) return [];
    if (one.head.length < 2) return one;
    const [first] = one.body.length === 1 ? premises(one) : [];
    const rest = first && support.remainder(first.premise.predicate, first.patterns);
    return rest ? [{ ...one, body: [atom(rest.predicate, ...first.premise.args)] }, ...rest.rules] : [one];
  });
}
