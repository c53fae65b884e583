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

type Junction = "and" | "or";

const byId = (one: Concept, other: Concept): number => one.id - other.id;

/** Makes concepts, simplified and shared. */
export class Concepts {
  private count = 0;
  private readonly known = new Map<string, Concept>();
  /** Most concepts of a large ontology are in these three, which need no key to be written. */
  private readonly atoms: (Concept | undefined)[] = [];
  private readonly universals: Map<Concept, Concept>[] = [];
  private readonly existentials: Map<Concept, Concept>[] = [];
  /** By id. */
  private readonly negations: (Concept | undefined)[] = [];

  readonly top = this.share("and ", { kind: "and", operands: [] });
  readonly bottom = this.share("or ", { kind: "or", operands: [] });

  /** An atom and its negation have neighbouring ids. */
  atom(predicate: Predicate, positive = true): Concept {
    let atom = this.atoms[predicate];
    if (!atom) {
      const id = this.count;
      atom = { kind: "atom", predicate, positive: true, id, negative: false };
      this.negations.push({ kind: "atom", predicate, positive: false, id: id + 1, negative: true }, atom);
      this.count += 2;
      while (this.atoms.length < predicate) this.atoms.push(undefined);
      this.atoms[predicate] = atom;
    }
    return positive ? atom : this.not(atom);
  }

  range(range: Range): Concept {
    return this.share(`range ${range}`, { kind: "range", range });
  }

  and(operands: readonly Concept[]): Concept {
    return this.junction("and", operands);
  }

  or(operands: readonly Concept[]): Concept {
    return this.junction("or", operands);
  }

  all(role: Role, filler: Concept): Concept {
    return filler === this.top ? this.top : this.restriction(this.universals, { kind: "all", role, filler });
  }

  atLeast(count: number, role: Role, filler: Concept): Concept {
    if (count === 0) return this.top;
    if (filler === this.bottom) return this.bottom;
    const shape = { kind: "atLeast", count, role, filler } as const;
    if (count === 1) return this.restriction(this.existentials, shape);
    return this.share(`atLeast ${count} ${role} ${filler.id}`, shape);
  }

  atMost(count: number, role: Role, filler: Concept): Concept {
    if (count === 0 || filler === this.bottom) return this.all(role, this.not(filler));
    return this.share(`atMost ${count} ${role} ${filler.id}`, { kind: "atMost", count, role, filler });
  }

  compared(kind: "someCompared" | "allCompared", left: Role, comparison: Comparison, right: Role): Concept {
    return this.share(`${kind} ${left} ${comparison} ${right}`, { kind, left, comparison, right });
  }

  not(concept: Concept): Concept {
    const negation = this.negations[concept.id] ?? this.negate(concept);
    this.negations[concept.id] = negation;
    return negation;
  }

  /** The operands of a junction, flat, in order and each once; nothing if one of them, or a pair, absorbs the rest. */
  operands(kind: Junction, given: readonly Concept[]): Concept[] | undefined {
    const absorbing = kind === "and" ? this.bottom : this.top;
    const flat: Concept[] = [];
    for (const operand of given) {
      if (operand === absorbing) return undefined;
      if (operand.kind === kind) for (const inner of operand.operands) flat.push(inner);
      else flat.push(operand);
    }
    if (flat.length > 2) flat.sort(byId);
    else if (flat.length === 2 && flat[0].id > flat[1].id) flat.reverse();
    let repeats = false;
    for (let at = 1; at < flat.length; at++) {
      if (flat[at].kind === "atom" && flat[at - 1] === this.not(flat[at])) return undefined;
      repeats ||= flat[at] === flat[at - 1];
    }
    return repeats ? [...new Set(flat)] : flat;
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

  private junction(kind: Junction, given: readonly Concept[]): Concept {
    const operands = this.operands(kind, given);
    if (!operands) return kind === "and" ? this.bottom : this.top;
    if (operands.length === 1) return operands[0];
    return this.share(`${kind} ${operands.map(({ id }) => id).join(" ")}`, { kind, operands });
  }

  private restriction(byRole: Map<Concept, Concept>[], shape: Shape & { role: Role; filler: Concept }): Concept {
    byRole[shape.role] ??= new Map();
    return this.once(byRole[shape.role], shape.filler, shape);
  }

  private share(key: string, shape: Shape): Concept {
    return this.once(this.known, key, shape);
  }

  private once<Key>(known: Map<Key, Concept>, key: Key, shape: Shape): Concept {
    let concept = known.get(key);
    if (!concept) {
      concept = Object.assign(shape, { id: this.count++, negative: isNegative(shape) });
      this.negations.push(undefined);
      known.set(key, concept);
    }
    return concept;
  }
}
