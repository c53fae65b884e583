import type { SchemaAxiom } from "@tyto/owl";
import type { Checkpoint } from "../checkpoint.ts";
import {
  type Clause,
  inverse,
  is,
  isNot,
  type Literal,
  linked,
  notLinked,
  type Predicate,
  type Term,
  within,
  X,
  Y,
} from "../clause.ts";
import type { Vocabulary } from "../vocabulary.ts";
import type { Concept, Concepts } from "./concept.ts";
import type { Domain } from "./domains.ts";
import type { NormalForm } from "./normal-form.ts";
import type { RBox } from "./rbox.ts";
import type { Walks } from "./walks.ts";

type Of<Kind extends Concept["kind"]> = Concept & { readonly kind: Kind };

const isAtom = ({ kind }: Concept): boolean => kind === "atom";
const disjuncts = (concept: Concept): readonly Concept[] => (concept.kind === "or" ? concept.operands : [concept]);
const conjuncts = (concept: Concept): readonly Concept[] => (concept.kind === "and" ? concept.operands : [concept]);

/** Whether to repeat so many literals for each of so many conjuncts, rather than give the conjunction a name. */
const isWorthRepeating = (literals: number, times: number): boolean => Math.min(literals, times) <= 8;

/**
 * The structural transformation. A nested concept `C` gives way to a literal `L` with `L ⊑ C`. That literal is
 * negative wherever `C` can stand in a rule's body, which keeps Horn axioms Horn. One concept has one name, so an
 * existential that occurs twice is skolemised once; and one concept of each clause needs no name at all.
 */
export class Clausifier {
  /** The domains, ranges among them. So far the clauses hold them only of single edges. */
  readonly domains: Domain[] = [];
  private readonly negativeNames = new Map<Concept, Predicate>();
  private readonly positiveNames = new Map<Concept, Predicate>();
  /** The names that wait for their clauses. With a list of them, deep nesting needs no deep stack. */
  private readonly undefinedNames: { predicate: Predicate; positive: boolean; concept: Concept }[] = [];
  private origin!: SchemaAxiom;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly concepts: Concepts,
    private readonly rbox: RBox,
    private readonly walks: Walks,
    private readonly out: NormalForm,
    private readonly checkpoint: Checkpoint,
  ) {}

  /** Says which axiom the following calls come from. */
  begin(origin: SchemaAxiom): void {
    this.origin = origin;
  }

  /** Adds `⊤ ⊑ C₁ ⊔ … ⊔ Cₙ`. */
  assert(...choices: Concept[]): void {
    this.clausify(choices);
    this.defineNames();
  }

  /** A class that implies the concept. */
  implying(concept: Concept): Predicate {
    const predicate = this.positiveName(concept);
    this.defineNames();
    return predicate;
  }

  /** A class that the concept implies. */
  impliedBy(concept: Concept): Predicate {
    const { concepts } = this;
    const { positive, symbol } = this.literal(concepts.not(concept), X);
    const predicate = positive ? this.vocabulary.freshClass() : symbol;
    if (positive) this.clausify([concepts.atom(symbol), concepts.atom(predicate)]);
    this.defineNames();
    return predicate;
  }

  private clausify(choices: readonly Concept[]): void {
    this.checkpoint();
    const parts = this.concepts.operands("or", choices);
    if (!parts) return;
    if (parts.every(isAtom)) this.out.clauses.push(parts.map((part) => this.literal(part, X)));
    else this.clausifyNested(parts);
  }

  private clausifyNested(parts: readonly Concept[]): void {
    const { out } = this;
    const nested = parts.filter((part) => !isAtom(part));
    const besides = (part: Concept): Concept[] => parts.filter((other) => other !== part);
    const literals = (some: readonly Concept[]): Clause => some.map((part) => this.literal(part, X));

    const [only] = nested;
    if (nested.length === 1 && only.kind === "and" && isWorthRepeating(parts.length - 1, only.operands.length)) {
      for (const operand of only.operands) this.clausify([...besides(only), operand]);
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
    const clause = literals(parts);
    const counting = nested.find((part): part is Of<"atMost"> => part.kind === "atMost");
    const choice = clause.filter(({ positive }) => positive).length > 1;
    out.clauses.push(counting && choice ? [...clause, ...this.unlessCounted(counting)] : clause);
  }

  /** `≤n R.C` holds where there is no R-edge into `C`, so a choice that involves it need only be made where there is one. */
  private unlessCounted({ role, filler }: Of<"atMost">): Clause {
    const outside = this.concepts.not(filler);
    const isCondition = filler !== this.concepts.top && outside.negative && !this.vocabulary.property(role).data;
    return [notLinked(role, Y), ...(isCondition ? [this.literal(outside, Y)] : [])];
  }

  /** Whether `∀R.C` is written for single edges of `R`. For a range or a domain, `addDomains` adds what that leaves out. */
  private isDirect({ role, filler }: Of<"all">, alone: boolean): boolean {
    return this.rbox.isSimple(role) || ((alone || filler === this.concepts.bottom) && !this.rbox.isUniversal(role));
  }

  /** Adds `rest ∨ ¬R(x, y) ∨ C(y)`. */
  private universal(rest: Clause, { role, filler }: Pick<Of<"all">, "role" | "filler">): void {
    const isSplit = isWorthRepeating(rest.length, conjuncts(filler).length);
    for (const conjunct of isSplit ? conjuncts(filler) : [filler]) {
      const beyond = disjuncts(conjunct).map((part) => this.literal(part, Y));
      this.out.clauses.push([...rest, notLinked(role, Y), ...beyond]);
      if (this.vocabulary.property(role).data || rest.some(({ kind }) => kind === "role")) continue;
      if (beyond.length === 0) this.domains.push({ role, classes: rest });
      else if (rest.length === 0)
        this.domains.push({ role: inverse(role), classes: beyond.map((literal) => ({ ...literal, left: X })) });
    }
  }

  /** A literal that implies the concept. */
  private literal(concept: Concept, term: Term): Literal {
    if (concept.kind === "atom") return (concept.positive ? is : isNot)(concept.predicate, term);
    if (concept.kind === "range") return within(concept.range, term);
    if (concept.kind === "all" && !this.isDirect(concept, false)) return { ...this.walk(concept), left: term };
    return concept.negative
      ? isNot(this.name(this.negativeNames, concept, false), term)
      : is(this.name(this.positiveNames, concept, true), term);
  }

  private walk({ role, filler }: Of<"all">): Literal {
    const end = filler === this.concepts.bottom ? undefined : this.literal(filler, X);
    return this.walks.along(this.rbox.automata.of(role), end);
  }

  private positiveName(concept: Concept): Predicate {
    return concept.negative ? this.name(this.positiveNames, concept, true) : this.literal(concept, X).symbol;
  }

  private name(names: Map<Concept, Predicate>, concept: Concept, positive: boolean): Predicate {
    let predicate = names.get(concept);
    if (predicate === undefined) {
      predicate = this.vocabulary.freshClass();
      names.set(concept, predicate);
      this.undefinedNames.push({ predicate, positive, concept });
    }
    return predicate;
  }

  private defineNames(): void {
    for (let next = this.undefinedNames.pop(); next; next = this.undefinedNames.pop()) {
      this.define(next.predicate, next.positive, next.concept);
    }
  }

  /** Adds `predicate ⊑ concept`, or `¬predicate ⊑ concept`. */
  private define(predicate: Predicate, positive: boolean, concept: Concept): void {
    const { origin, out, rbox } = this;
    switch (concept.kind) {
      case "atLeast": {
        const role =
          rbox.isTop(concept.role) && rbox.isUniversal(concept.role) ? this.vocabulary.freshRole() : concept.role;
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
        this.clausify([this.concepts.atom(predicate, !positive), concept]);
    }
  }

  private filler(concept: Concept): number | undefined {
    if (concept === this.concepts.top) return undefined;
    return concept.kind === "range" ? concept.range : this.positiveName(concept);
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
