import type { BodyAtom, PredicateAtom, Rule, RuleIndex, StoredPredicate, Term } from "@tyto/dlp";
import type { Catalogue } from "../catalogue.ts";

/** A class with fewer classes below it keeps its rules, whose results others can then share. */
export const LEAST_FOLDED = 48;
/** All foldings together may look at each rule this many times, on average. */
const VISITS_A_RULE = 16;

/** The definition of a class without the hierarchy below it. */
export interface Folding {
  /** Their facts are members. */
  readonly stored: readonly StoredPredicate[];
  /** The rules for its other members. */
  readonly rules: readonly Rule[];
}

/** At least those members of a class that are in none of some others. */
interface Remainder {
  readonly of: string;
  readonly without: ReadonlySet<string>;
}

const X: Term = { kind: "variable", name: "X" };

export const classAtom = (predicate: string, term: Term = X): PredicateAtom => ({
  kind: "predicate",
  predicate,
  terms: [term],
});

const implication = (head: string, body: string): Rule => ({ head: [classAtom(head)], body: [classAtom(body)] });

/** The one variable in the head of a plain rule about a class. */
const subjectOf = ({ head }: Rule): Term => (head[0] as PredicateAtom).terms[0];

function isOfSubject(part: BodyAtom, rule: Rule): part is PredicateAtom {
  if (part.kind !== "predicate" || part.stored || part.terms.length !== 1) return false;
  const [term, subject] = [part.terms[0], subjectOf(rule)];
  return term.kind === "variable" && subject.kind === "variable" && term.name === subject.name;
}

/**
 * Folds the rules `A(X) :- B(X)` below a class into that class. Evaluated one by one they would copy each member, and
 * each demand for one, once for every step; and a class near the top of a large ontology has thousands below it.
 *
 * The other rules of those classes then derive the top one, unless their body has one of them already, as most
 * definitions do. A class that a special rule derives stays as it is.
 */
export class Folder {
  private readonly seen = new Set<string>();
  private readonly remainders = new Map<string, Remainder>();
  private allowance = 0;

  constructor(
    private readonly index: RuleIndex,
    private readonly special: ReadonlySet<Rule>,
    private readonly catalogue: Catalogue,
    private readonly least: number,
    private readonly checkpoint: () => void,
  ) {}

  /** Nothing, if the class is better left as it is. */
  fold(name: string): Folding | undefined {
    const remainder = this.remainders.get(name);
    if (remainder) return this.gather(name, remainder) ?? { stored: [], rules: [implication(name, remainder.of)] };
    return this.least === Number.POSITIVE_INFINITY ? undefined : this.gather(name);
  }

  private gather(top: string, remainder?: Remainder): Folding | undefined {
    const below = new Set([remainder?.of ?? top]);
    const stored: StoredPredicate[] = [];
    const rules: Rule[] = [];
    const joins: Rule[] = [];
    for (const name of below) {
      if (remainder?.without.has(name)) continue;
      const deriving = this.deriving(name);
      if (this.allowance < 0) return undefined;
      if (name !== top && deriving.some((rule) => this.special.has(rule))) {
        rules.push(implication(top, name));
        continue;
      }
      const facts = name === top ? undefined : this.catalogue.find(name, 1);
      if (facts) stored.push(facts);
      for (const rule of deriving) {
        if (this.special.has(rule)) rules.push(rule);
        else if (rule.body.length === 1 && isOfSubject(rule.body[0], rule)) below.add(rule.body[0].predicate);
        else joins.push(rule);
      }
    }
    if (!remainder && below.size <= this.least) return undefined;
    const isCovered = (name: string): boolean => below.has(name) || remainder?.without.has(name) === true;
    for (const rule of joins) {
      if (rule.body.some((part) => isOfSubject(part, rule) && isCovered(part.predicate))) continue;
      const body = remainder ? rule.body : this.narrowed(rule, top, below);
      rules.push({ head: [classAtom(top, subjectOf(rule))], body });
    }
    return { stored, rules };
  }

  /**
   * In `A :- B, q` the helper `q` stands for a restriction, which most members owe to being in `A`. Only the others can
   * add anything, and if there are none then `B` is never looked at.
   */
  private narrowed(rule: Rule, top: string, without: ReadonlySet<string>): readonly BodyAtom[] {
    const helper = rule.body.find((part) => isOfSubject(part, rule) && part.predicate[0] === "_");
    if (!helper) return rule.body;
    const { predicate, terms } = helper as PredicateAtom;
    const name = `_ ${predicate} outside ${top}`;
    this.remainders.set(name, { of: predicate, without });
    return [classAtom(name, terms[0]), ...rule.body.filter((part) => part !== helper)];
  }

  private deriving(name: string): readonly Rule[] {
    const rules = derivingOf(this.index, name, 1);
    this.allowance += (rules.length + 1) * (this.seen.has(name) ? -1 : VISITS_A_RULE);
    if (!this.seen.has(name) && this.seen.add(name).size % 256 === 0) this.checkpoint();
    return rules;
  }
}

export function derivingOf(index: RuleIndex, name: string, arity: number): readonly Rule[] {
  const isWanted = (part: BodyAtom): boolean =>
    part.kind === "predicate" && part.predicate === name && part.terms.length === arity;
  const rules = index.deriving(name);
  return rules.every(({ head }) => head.some(isWanted)) ? rules : rules.filter(({ head }) => head.some(isWanted));
}
