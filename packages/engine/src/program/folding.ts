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

const X: Term = { kind: "variable", name: "X" };

export const classAtom = (predicate: string, term: Term = X): PredicateAtom => ({
  kind: "predicate",
  predicate,
  terms: [term],
});

/** The classes that the body of a plain rule asks of the one variable of its head. */
function classesOfSubject({ head: [head], body }: Rule): string[] {
  const [subject] = (head as PredicateAtom).terms as readonly { readonly name: string }[];
  const isOfSubject = (part: BodyAtom): part is PredicateAtom =>
    part.kind === "predicate" &&
    !part.stored &&
    part.terms.length === 1 &&
    part.terms[0].kind === "variable" &&
    part.terms[0].name === subject.name;
  return body.filter(isOfSubject).map(({ predicate }) => predicate);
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
  private allowance = 0;

  constructor(
    private readonly index: RuleIndex,
    private readonly special: ReadonlySet<Rule>,
    private readonly catalogue: Catalogue,
    private readonly least: number,
    private readonly checkpoint: () => void,
  ) {}

  /** Nothing, if the class is better left as it is. */
  fold(top: string): Folding | undefined {
    const below = new Set([top]);
    const stored: StoredPredicate[] = [];
    const rules: Rule[] = [];
    const joins: Rule[] = [];
    for (const name of below) {
      const deriving = this.deriving(name);
      if (this.allowance < 0) return undefined;
      if (name !== top && deriving.some((rule) => this.special.has(rule))) {
        rules.push({ head: [classAtom(top)], body: [classAtom(name)] });
        continue;
      }
      const facts = name === top ? undefined : this.catalogue.find(name, 1);
      if (facts) stored.push(facts);
      for (const rule of deriving) {
        if (this.special.has(rule)) rules.push(rule);
        else if (rule.body.length > 1 || classesOfSubject(rule).length === 0) joins.push(rule);
        else below.add((rule.body[0] as PredicateAtom).predicate);
      }
    }
    if (below.size <= this.least) return undefined;
    for (const rule of joins) {
      if (classesOfSubject(rule).some((name) => below.has(name))) continue;
      rules.push({ head: [classAtom(top, (rule.head[0] as PredicateAtom).terms[0])], body: rule.body });
    }
    return { stored, rules };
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
  return index.deriving(name).filter(({ head }) => head.some(isWanted));
}
