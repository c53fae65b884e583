import type { Comparison, DataRange, Literal } from "@tyto/datatypes";

export type Term =
  | { readonly kind: "variable"; readonly name: string }
  /** An IRI, or `_:label`. */
  | { readonly kind: "individual"; readonly name: string }
  | { readonly kind: "literal"; readonly literal: Literal };

/**
 * The predicate is an IRI, `hu`, or a helper's name, which starts with `_`. Predicates that differ in arity are
 * different predicates.
 */
export interface PredicateAtom {
  readonly kind: "predicate";
  readonly predicate: string;
  readonly terms: readonly Term[];
  /** A hint, in a body, that the rule set has the same consequences if only stored facts match this atom. */
  readonly stored?: true;
}

/** A test of values. It binds no variable. */
export type ValueAtom =
  | { readonly kind: "range"; readonly term: Term; readonly range: DataRange }
  | { readonly kind: "compare"; readonly comparison: Comparison; readonly left: Term; readonly right: Term };

/** Two terms denote one thing. */
export interface EqualityAtom {
  readonly kind: "equal";
  readonly left: Term;
  readonly right: Term;
}

export type HeadAtom = PredicateAtom | EqualityAtom | ValueAtom;

export type BodyAtom =
  | HeadAtom
  /** The term has an IRI or is a literal: the guard of keys and DL-safe rules. It binds no variable. */
  | { readonly kind: "named"; readonly term: Term }
  /** The term is an `a_f`. It binds no variable. */
  | { readonly kind: "unnamed"; readonly term: Term }
  /** A SWRL built-in, by its IRI. One that computes may bind its first term. */
  | { readonly kind: "builtin"; readonly iri: string; readonly terms: readonly Term[] };

/** If all of the body holds, some of the head does. With an empty head it is a constraint. */
export interface Rule {
  readonly head: readonly HeadAtom[];
  readonly body: readonly BodyAtom[];
}

/**
 * Whatever is in the class `guard` (everything, without one) has at most `limit` neighbours by `predicate`, read
 * backwards if `inverse`. It stands for the rule with `limit + 1` neighbours in its body and their equalities in its head.
 */
export interface AtMostRule {
  readonly guard?: string;
  readonly limit: number;
  readonly predicate: string;
  readonly inverse: boolean;
}

/** A binary helper `S_f` that gives each individual `a` of the data a successor `a_f`: an individual, or a value. */
export interface Successor {
  readonly predicate: string;
  readonly sort: "individual" | "value";
  /** Unnamed terms have this successor too, to any depth. */
  readonly nested?: true;
}

/**
 * An existential whose consequences the rules already hold: each member of `trigger` has a neighbour in `filler` by
 * `predicate`, read backwards if `inverse`. Only the compiler reads it, to extend a program.
 */
export interface Implicit {
  readonly trigger: string;
  readonly predicate: string;
  readonly inverse: boolean;
  readonly filler?: string;
}

/** What the engine runs. */
export interface RuleSet {
  readonly rules: readonly Rule[];
  readonly atMost: readonly AtMostRule[];
  readonly successors: readonly Successor[];
}

export interface Signature {
  readonly classes: readonly string[];
  readonly objectProperties: readonly string[];
  readonly dataProperties: readonly string[];
  readonly annotationProperties: readonly string[];
}

/** Something that the rules capture only in part, so that answers may be incomplete. */
export interface Gap {
  /** A short noun phrase by which gaps are counted, such as `number restriction on a non-simple property`. */
  readonly kind: string;
  /** The axiom, import or triple concerned. */
  readonly subject: string;
}

export type Strategy = "skolem" | "pure";

/** The content of a `.dlp`. In a compiled file, each of the long lists is parsed when it is first read. */
export interface Program extends RuleSet {
  readonly prefixes: Readonly<Record<string, string>>;
  readonly signature: Signature;
  /** The ontologies that it holds whole, so that an import of one is met. */
  readonly ontologies: readonly string[];
  readonly gaps: readonly Gap[];
  readonly implicit: readonly Implicit[];
  /** The schema axioms behind the rules and the annotations of their entities, each in OWL functional syntax. */
  readonly axioms: readonly string[];
  /** Present while the rules are exactly those compiled from `axioms`; absent if they were written or edited by hand. */
  readonly compiledBy?: Strategy;
  /** Names all of the content, if that came from a compiled file with an index. */
  readonly digest?: string;
}
