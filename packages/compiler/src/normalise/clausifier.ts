import { type SchemaAxiom, TOP_OBJECT_PROPERTY } from "@tyto/owl";
import {
  type Clause,
  is,
  isNot,
  type Literal,
  linked,
  notLinked,
  type Predicate,
  type Role,
  type Term,
  within,
  X,
  Y,
} from "../clause.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { automatonOf } from "./automaton.ts";
import type { Concept, Concepts } from "./concept.ts";
import type { NormalForm } from "./normal-form.ts";
import type { RBox } from "./rbox.ts";

type Of<Kind extends Concept["kind"]> = Concept & { readonly kind: Kind };

const disjuncts = (concept: Concept): readonly Concept[] => (concept.kind === "or" ? concept.operands : [concept]);
const conjuncts = (concept: Concept): readonly Concept[] => (concept.kind === "and" ? concept.operands : [concept]);

/**
 * The structural transformation. A nested concept `C` gives way to a literal `L` with `L ⊑ C`. That literal is
 * negative wherever `C` can stand in a rule's body, which keeps Horn axioms Horn. One concept has one name, so an
 * existential that occurs twice is skolemised once; and one concept of each clause needs no name at all.
 */
export class Clausifier {
  private readonly names = new Map<Concept, Concept>();
  private readonly positiveNames = new Map<Concept, Predicate>();
  private origin!: SchemaAxiom;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly concepts: Concepts,
    private readonly rbox: RBox,
    private readonly out: NormalForm,
  ) {}

  /** Says which axiom the following calls come from. */
  begin(origin: SchemaAxiom): void {
    this.origin = origin;
  }

  /** Adds `⊤ ⊑ concept`. */
  assert(concept: Concept): void {
    for (const conjunct of conjuncts(concept)) this.clausify(disjuncts(conjunct));
  }

  /** A class that implies the concept. */
  implying(concept: Concept): Predicate {
    if (concept.kind === "atom" && concept.positive) return concept.predicate;
    let predicate = this.positiveNames.get(concept);
    if (predicate === undefined) {
      predicate = this.vocabulary.freshClass();
      this.positiveNames.set(concept, predicate);
      this.define(predicate, concept);
    }
    return predicate;
  }

  /** A class that the concept implies. */
  impliedBy(concept: Concept): Predicate {
    const name = this.name(this.concepts.not(concept));
    if (name.kind === "atom" && !name.positive) return name.predicate;
    const predicate = this.vocabulary.freshClass();
    this.assert(this.concepts.or([name, this.concepts.atom(predicate)]));
    return predicate;
  }

  private clausify(parts: readonly Concept[]): void {
    const { concepts, out } = this;
    const nested = parts.filter(({ kind }) => kind !== "atom");
    const besides = (part: Concept): Concept[] => parts.filter((other) => other !== part);
    const literals = (some: readonly Concept[]): Clause => some.map((part) => this.literal(part, X));

    const [only] = nested;
    if (nested.length === 1 && only.kind === "and") {
      for (const operand of only.operands) this.assert(concepts.or([...besides(only), operand]));
      return;
    }
    if (parts.length === 1 && only?.kind === "atMost") {
      this.restrict(undefined, only);
      return;
    }
    const universals = nested.filter((part) => part.kind === "all" && this.isDirect(part, parts.length === 1));
    if (universals.length === 1) {
      this.universal(literals(besides(universals[0])), universals[0] as Of<"all">);
      return;
    }
    const comparison = nested.find((part): part is Of<"allCompared"> => part.kind === "allCompared");
    if (comparison) {
      const { left, right } = comparison;
      out.pairwise.push({ rest: literals(besides(comparison)), left, comparison: comparison.comparison, right });
      return;
    }
    // `≤n R` holds where there is no R-edge, so a choice that involves it need only be made where there is one.
    const clause = literals(parts);
    const counting = nested.find((part): part is Of<"atMost"> => part.kind === "atMost");
    const choice = clause.filter(({ positive }) => positive).length > 1;
    out.clauses.push(counting && choice ? [...clause, notLinked(counting.role, Y)] : clause);
  }

  /** Whether `∀R.C` need only look along single edges of `R`. A range or a domain needs no transitivity. */
  private isDirect({ role, filler }: Of<"all">, alone: boolean): boolean {
    if (this.isUniversal(role)) return false;
    return this.rbox.isSimple(role) || ((alone || filler === this.concepts.bottom) && this.rbox.isOnlyTransitive(role));
  }

  private isUniversal(role: Role): boolean {
    return this.vocabulary.property(role).name === TOP_OBJECT_PROPERTY;
  }

  /** Adds `rest ∨ ¬R(x, y) ∨ C(y)`. */
  private universal(rest: Clause, { role, filler }: Pick<Of<"all">, "role" | "filler">): void {
    for (const conjunct of conjuncts(filler)) {
      this.out.clauses.push([...rest, notLinked(role, Y), ...disjuncts(conjunct).map((part) => this.literal(part, Y))]);
    }
  }

  private literal(concept: Concept, term: Term): Literal {
    if (concept.kind === "range") return within(concept.range, term);
    const { predicate, positive } = this.name(concept) as Of<"atom">;
    return (positive ? is : isNot)(predicate, term);
  }

  /** An atom or a negated atom that implies the concept. */
  private name(concept: Concept): Concept {
    const { concepts } = this;
    if (concept.kind === "atom") return concept;
    if (!concept.negative) return concepts.atom(this.implying(concept));
    let name = this.names.get(concept);
    if (!name) {
      const predicate = this.vocabulary.freshClass();
      name = concepts.atom(predicate, false);
      this.names.set(concept, name);
      this.entail(predicate, false, concept);
    }
    return name;
  }

  private define(predicate: Predicate, concept: Concept): void {
    const { origin, out } = this;
    switch (concept.kind) {
      case "atLeast": {
        const role = this.isUniversal(concept.role) ? this.vocabulary.freshRole() : concept.role;
        const filler = this.filler(concept.filler);
        out.existentials.push({
          trigger: predicate,
          count: concept.count,
          role,
          filler,
          concept: concept.filler.id,
          origin,
        });
        return;
      }
      case "someCompared": {
        const [left, right] = [concept.left, concept.right].map((role) => ({
          trigger: predicate,
          count: 1,
          role,
          origin,
        }));
        out.existentials.push(left, right);
        out.comparedPairs.push({ left, comparison: concept.comparison, right });
        return;
      }
      case "atMost":
        this.restrict(predicate, concept);
        return;
      default:
        this.entail(predicate, true, concept);
    }
  }

  private filler(concept: Concept): number | undefined {
    if (concept === this.concepts.top) return undefined;
    return concept.kind === "range" ? concept.range : this.implying(concept);
  }

  /** Adds `predicate ⊑ concept`, or `¬predicate ⊑ concept`. */
  private entail(predicate: Predicate, positive: boolean, concept: Concept): void {
    const { concepts } = this;
    const unless = (name: Predicate): Concept => concepts.atom(name, !positive);
    if (concept.kind !== "all" || this.isDirect(concept, false)) {
      this.assert(concepts.or([unless(predicate), concept]));
    } else if (this.isUniversal(concept.role)) {
      this.out.globals.push(predicate);
      this.assert(concepts.or([unless(predicate), concept.filler]));
    } else {
      // One name a state: `q ⊑ ∀S.q′` for each transition, and `q ⊑ C` where it accepts. For a transitive role this
      // is the usual `∀R.C ⊑ ∀R.∀R.C`.
      const { states, transitions, final } = automatonOf(concept.role, this.rbox);
      const names = Array.from({ length: states }, (_, state) => (state ? this.vocabulary.freshClass() : predicate));
      for (const { from, role, to } of transitions) {
        this.universal([this.literal(unless(names[from]), X)], { role, filler: concepts.atom(names[to], positive) });
      }
      for (const state of final) this.assert(concepts.or([unless(names[state]), concept.filler]));
    }
  }

  /** `≤n R.C` counts a new role that holds the R-edges into `C`, so that every at-most restriction is unqualified. */
  private restrict(guard: Predicate | undefined, { count: limit, role, filler }: Of<"atMost">): void {
    const { concepts, origin, out, vocabulary } = this;
    if (filler === concepts.top) {
      out.atMost.push({ guard, limit, role, origin });
      return;
    }
    const counted = vocabulary.freshRole(vocabulary.property(role).data);
    const guarded = guard === undefined ? [] : [isNot(guard, X)];
    this.universal([...guarded, linked(counted, Y)], { role, filler: concepts.not(filler) });
    out.atMost.push({ guard, limit, role: counted, qualifies: { role, concept: filler.id }, origin });
  }
}
