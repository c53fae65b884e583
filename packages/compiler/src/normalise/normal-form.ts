import type { Comparison } from "@tyto/datatypes";
import type { Rule } from "@tyto/dlp";
import type { SchemaAxiom } from "@tyto/owl";
import type { Clause, Predicate, Role } from "../clause.ts";
import type { Vocabulary } from "../vocabulary.ts";

/** `trigger ⊑ ≥count role.filler`. The filler is a class, or a range if the role is a data property. */
export interface Existential {
  readonly trigger: Predicate;
  readonly count: number;
  readonly role: Role;
  readonly filler?: number;
  /** Identifies the concept that the filler stands for. */
  readonly concept?: number;
  readonly origin: SchemaAxiom;
}

/** `∃T,U.comparison`: the values that two existentials with one trigger give. */
export interface ComparedPair {
  readonly left: Existential;
  readonly comparison: Comparison;
  readonly right: Existential;
}

/** `guard ⊑ ≤limit role.⊤`. A qualified restriction counts a helper role, which `qualifies` describes. */
export interface AtMost {
  readonly guard?: Predicate;
  readonly limit: number;
  readonly role: Role;
  readonly qualifies?: { readonly role: Role; readonly concept: number };
  readonly origin: SchemaAxiom;
}

/** `rest(x) ∨ ¬left(x, y₁) ∨ ¬right(x, y₂) ∨ y₁ comparison y₂` */
export interface Pairwise {
  readonly rest: Clause;
  readonly left: Role;
  readonly comparison: Comparison;
  readonly right: Role;
}

/** An axiom that is used only in part, and why. */
export interface Shortfall {
  readonly kind: string;
  readonly axiom: SchemaAxiom;
}

/** An ontology with no nesting left. */
export interface NormalForm {
  /** Over `x` and at most one neighbour `y`. */
  readonly clauses: Clause[];
  /** Those of the clauses that forbid two roles on one edge: disjoint and asymmetric properties. */
  readonly roleConstraints: Clause[];
  /** Those of the clauses that name a detour through `y`. They matter only where `y` is an unnamed successor of `x`. */
  readonly detours: Clause[];
  readonly existentials: Existential[];
  readonly comparedPairs: ComparedPair[];
  readonly atMost: AtMost[];
  readonly pairwise: Pairwise[];
  /** Rules that matter only among the individuals of the data, and so stay out of saturation. */
  readonly rules: Rule[];
  /** Keys, DL-safe rules and others whose bodies must see whole paths of a non-simple property. */
  readonly safeRules: Rule[];
  /** Rules that complete those paths. */
  readonly pathRules: Rule[];
  /** Classes that hold of everything or of nothing. */
  readonly globals: Predicate[];
  readonly shortfalls: Shortfall[];
}

/** The classes that the axioms can put an unnamed element in. */
export function assertedClasses(
  { clauses, pairwise, existentials }: NormalForm,
  vocabulary: Vocabulary,
): Set<Predicate> {
  const asserted = new Set<Predicate>();
  for (const clause of clauses.concat(pairwise.map(({ rest }) => rest))) {
    for (const { kind, positive, symbol } of clause) if (kind === "class" && positive) asserted.add(symbol);
  }
  for (const { role, filler } of existentials) {
    if (filler !== undefined && !vocabulary.property(role).data) asserted.add(filler);
  }
  return asserted;
}
