import { type Comparison, negate } from "@tyto/datatypes";
import { complement, type Predicate, type Range, type Role } from "../clause.ts";

type Shape =
  | { readonly kind: "atom"; readonly predicate: Predicate; readonly positive: boolean }
  | { readonly kind: "range"; readonly range: Range }
  | { readonly kind: "and" | "or"; readonly operands: readonly Concept[] }
  | { readonly kind: "all"; readonly role: Role; readonly filler: Concept }
  | { readonly kind: "atLeast"; readonly count: number; readonly role: Role; readonly filler: Concept }
  | { readonly kind: "atMost"; readonly count: number; readonly role: Role; readonly filler: Concept }
  | {
      readonly kind: "someCompared" | "allCompared";
      readonly left: Role;
      readonly comparison: Comparison;
      readonly right: Role;
    };

/** A class or data range in negation normal form. Equal concepts are one object. */
export type Concept = Shape & {
  readonly id: number;
  /** Whether its clauses can do without a positive literal, so that it may stand in a rule's body. */
  readonly negative: boolean;
};

function isNegative(shape: Shape): boolean {
  switch (shape.kind) {
    case "atom":
      return !shape.positive;
    case "and":
    case "or":
      return shape.operands.every((operand) => operand.negative);
    case "all":
      return shape.filler.negative;
    case "range":
    case "allCompared":
      // On a stored value these are tests, not choices.
      return true;
    default:
      return false;
  }
}

/** Makes concepts, simplified and shared. */
export class Concepts {
  private readonly known = new Map<string, Concept>();
  private readonly negations = new Map<Concept, Concept>();

  readonly top = this.share("and ", { kind: "and", operands: [] });
  readonly bottom = this.share("or ", { kind: "or", operands: [] });

  atom(predicate: Predicate, positive = true): Concept {
    return this.share(`atom ${predicate} ${positive}`, { kind: "atom", predicate, positive });
  }

  range(range: Range): Concept {
    return this.share(`range ${range}`, { kind: "range", range });
  }

  and(operands: readonly Concept[]): Concept {
    return this.junction("and", operands, this.bottom);
  }

  or(operands: readonly Concept[]): Concept {
    return this.junction("or", operands, this.top);
  }

  all(role: Role, filler: Concept): Concept {
    return filler === this.top ? this.top : this.share(`all ${role} ${filler.id}`, { kind: "all", role, filler });
  }

  atLeast(count: number, role: Role, filler: Concept): Concept {
    if (count === 0) return this.top;
    if (filler === this.bottom) return this.bottom;
    return this.share(`atLeast ${count} ${role} ${filler.id}`, { kind: "atLeast", count, role, filler });
  }

  atMost(count: number, role: Role, filler: Concept): Concept {
    if (count === 0 || filler === this.bottom) return this.all(role, this.not(filler));
    return this.share(`atMost ${count} ${role} ${filler.id}`, { kind: "atMost", count, role, filler });
  }

  compared(kind: "someCompared" | "allCompared", left: Role, comparison: Comparison, right: Role): Concept {
    return this.share(`${kind} ${left} ${comparison} ${right}`, { kind, left, comparison, right });
  }

  not(concept: Concept): Concept {
    const negation = this.negations.get(concept) ?? this.negate(concept);
    this.negations.set(concept, negation);
    return negation;
  }

  private negate(concept: Concept): Concept {
    switch (concept.kind) {
      case "atom":
        return this.atom(concept.predicate, !concept.positive);
      case "range":
        return this.range(complement(concept.range));
      case "and":
        return this.or(concept.operands.map((operand) => this.not(operand)));
      case "or":
        return this.and(concept.operands.map((operand) => this.not(operand)));
      case "all":
        return this.atLeast(1, concept.role, this.not(concept.filler));
      case "atLeast":
        return this.atMost(concept.count - 1, concept.role, concept.filler);
      case "atMost":
        return this.atLeast(concept.count + 1, concept.role, concept.filler);
      case "someCompared":
        return this.compared("allCompared", concept.left, negate(concept.comparison), concept.right);
      case "allCompared":
        return this.compared("someCompared", concept.left, negate(concept.comparison), concept.right);
    }
  }

  private junction(kind: "and" | "or", given: readonly Concept[], absorbing: Concept): Concept {
    const flat = new Set(given.flatMap((operand) => (operand.kind === kind ? operand.operands : [operand])));
    const operands = [...flat].sort((a, b) => a.id - b.id);
    if (flat.has(absorbing) || operands.some((one) => one.kind === "atom" && flat.has(this.not(one)))) return absorbing;
    if (operands.length === 1) return operands[0];
    return this.share(`${kind} ${operands.map(({ id }) => id).join(" ")}`, { kind, operands });
  }

  private share(key: string, shape: Shape): Concept {
    let concept = this.known.get(key);
    if (!concept) {
      concept = { ...shape, id: this.known.size, negative: isNegative(shape) };
      this.known.set(key, concept);
    }
    return concept;
  }
}
