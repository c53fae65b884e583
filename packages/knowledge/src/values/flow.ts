import type { Literal } from "@tyto/datatypes";
import {
  type BodyAtom,
  bindersOf,
  isEdge,
  type PredicateAtom,
  type Rule,
  type RuleIndex,
  type RuleSet,
  ruleIndexOf,
  type Term,
} from "@tyto/dlp";

export type Call = Extract<BodyAtom, { kind: "builtin" }>;

/** How a rule comes by a term: as the object of a binary atom, as a constant, from a built-in, or in some other way. */
export type Source =
  | { readonly kind: "object"; readonly atom: PredicateAtom }
  | { readonly kind: "literal"; readonly literal: Literal }
  | { readonly kind: "computed"; readonly call: Call }
  | { readonly kind: "other" };

/** A rule that gives a binary predicate its objects. */
export interface Giver {
  readonly rule: Rule;
  readonly head: PredicateAtom;
}

/** Where the objects of a binary predicate can come from. */
export interface Origins {
  /** The predicate itself, and then those whose objects it takes. */
  readonly predicates: ReadonlySet<string>;
  readonly literals: readonly { readonly predicate: string; readonly literal: Literal }[];
  readonly computed: readonly (Giver & { readonly call: Call })[];
  /** Whether an object can pass from one subject to another. */
  readonly moves: boolean;
  /** Whether it can get objects in a way that is not followed here. */
  readonly others: boolean;
}

export const isSame = (a: Term, b: Term): boolean =>
  a.kind !== "literal" && b.kind !== "literal" && a.kind === b.kind && a.name === b.name;

export function sourcesOf(rule: Rule, term: Term): Source[] {
  if (term.kind !== "variable") return [term.kind === "literal" ? term : { kind: "other" }];
  const atoms = rule.body.filter(isEdge).filter(({ terms }) => isSame(terms[1], term));
  if (atoms.length > 0) return atoms.map((atom) => ({ kind: "object", atom }));
  const binder = bindersOf(rule).get(term.name);
  if (binder?.kind === "equal") return sourcesOf(rule, isSame(binder.left, term) ? binder.right : binder.left);
  return [binder?.kind === "builtin" ? { kind: "computed", call: binder } : { kind: "other" }];
}

/** Follows objects from predicate to predicate through the rules, whatever else their bodies ask. */
export class ValueFlow {
  readonly #rules: RuleIndex;
  readonly #origins = new Map<string, Origins>();

  constructor(rules: RuleSet) {
    this.#rules = ruleIndexOf(rules);
  }

  originsOf(predicate: string): Origins {
    const known = this.#origins.get(predicate) ?? this.#trace(predicate);
    this.#origins.set(predicate, known);
    return known;
  }

  #givers(predicate: string): Giver[] {
    return this.#rules
      .deriving(predicate)
      .flatMap((rule) =>
        rule.head.flatMap((head) => (isEdge(head) && head.predicate === predicate ? { rule, head } : [])),
      );
  }

  #trace(start: string): Origins {
    const predicates = new Set([start]);
    const literals: Origins["literals"][number][] = [];
    const computed: Origins["computed"][number][] = [];
    let [moves, others] = [false, false];
    for (const predicate of predicates) {
      for (const { rule, head } of this.#givers(predicate)) {
        for (const source of sourcesOf(rule, head.terms[1])) {
          if (source.kind === "literal") literals.push({ predicate, literal: source.literal });
          else if (source.kind === "computed") computed.push({ rule, head, call: source.call });
          else if (source.kind === "other") others = true;
          else {
            predicates.add(source.atom.predicate);
            moves ||= !isSame(source.atom.terms[0], head.terms[0]);
          }
        }
      }
    }
    return { predicates, literals, computed, moves, others };
  }
}
