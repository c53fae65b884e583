import { type DataRange, isKnownDatatype, valueSet } from "@tyto/datatypes";
import { InputError } from "@tyto/limits";
import {
  type Bound,
  type ClassExpression,
  NOTHING,
  type ObjectProperty,
  type SchemaAxiom,
  THING,
  TOP_DATA_PROPERTY,
  TOP_OBJECT_PROPERTY,
} from "@tyto/owl";
import type { Role } from "../clause.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { Capacity, type ValueCount } from "./capacity.ts";
import type { Concept, Concepts } from "./concept.ts";
import { objectRole, type RBox } from "./rbox.ts";

export const TOP_PROPERTY = "use of a top property outside OWL 2 DL";

/** A `min n` that takes all the values there are is written as one `value` for each, if `n` is within these bounds. */
const SPELT_OUT = { least: 5, most: 1000 };

function hasOpaqueFacet(range: DataRange): boolean {
  if (range.kind === "restriction") return !isKnownDatatype(range.datatype);
  if (range.kind === "not") return hasOpaqueFacet(range.range);
  return (range.kind === "and" || range.kind === "or") && range.ranges.some(hasOpaqueFacet);
}

/**
 * Turns class expressions into concepts. What cannot be decided is reported, and replaced by `⊤` where it stands
 * positively and by `⊥` where it stands negatively: the axiom gets weaker, so all that follows from it still holds.
 */
export class Translator {
  private readonly definitions = new Map<string, DataRange>();
  private readonly capacity: Capacity;

  constructor(
    axioms: readonly SchemaAxiom[],
    private readonly vocabulary: Vocabulary,
    private readonly concepts: Concepts,
    private readonly rbox: RBox,
    private readonly report: (kind: string) => void,
  ) {
    for (const axiom of axioms) {
      if (axiom.kind === "datatypeDefinition" && !this.definitions.has(axiom.iri)) {
        this.definitions.set(axiom.iri, axiom.range);
      }
    }
    this.capacity = new Capacity(axioms, vocabulary, rbox, (range) => this.read(range));
  }

  role(property: ObjectProperty): Role {
    return objectRole(this.vocabulary, property);
  }

  dataRole(iri: string): Role {
    if (iri === TOP_DATA_PROPERTY) this.report(TOP_PROPERTY);
    return this.vocabulary.role(iri, true);
  }

  /** A role in a place where OWL 2 DL allows only simple ones. */
  simple(role: Role, use: string): Role {
    if (!this.rbox.isSimple(role) || this.vocabulary.property(role).name === TOP_OBJECT_PROPERTY) {
      this.report(`${use} on a non-simple property`);
    }
    return role;
  }

  /** A concept that holds of at least the expression's instances if `weaker`, else of at most those. */
  concept(expression: ClassExpression, weaker: boolean): Concept {
    const { concepts, vocabulary } = this;
    const inner = (operand: ClassExpression): Concept => this.concept(operand, weaker);
    const nominal = (individual: string): Concept => concepts.atom(vocabulary.nominal(individual));
    switch (expression.kind) {
      case "class":
        if (expression.iri === THING) return concepts.top;
        return expression.iri === NOTHING ? concepts.bottom : concepts.atom(vocabulary.class(expression.iri));
      case "and":
      case "or":
        return concepts[expression.kind](expression.operands.map(inner));
      case "not":
        return concepts.not(this.concept(expression.operand, !weaker));
      case "oneOf":
        return concepts.or(expression.individuals.map(nominal));
      case "some":
        return concepts.atLeast(1, this.role(expression.property), inner(expression.filler));
      case "all":
        return concepts.all(this.role(expression.property), inner(expression.filler));
      case "hasValue":
        return concepts.atLeast(1, this.role(expression.property), nominal(expression.individual));
      case "hasSelf":
        if (expression.property.iri === TOP_OBJECT_PROPERTY) return concepts.top;
        return concepts.atom(vocabulary.self(this.simple(this.role(expression.property), "self restriction")));
      case "cardinality": {
        const role = this.role(expression.property);
        if (expression.count > (expression.bound === "min" ? 1 : 0)) this.simple(role, "number restriction");
        const most = expression.count > 1 ? this.capacity.neighbours(role, expression.filler) : Infinity;
        return this.counting(expression, role, most, weaker, (loose) => this.concept(expression.filler, loose));
      }
      case "dataSome":
        return concepts.atLeast(1, this.dataRole(expression.property), this.values(expression.range, weaker));
      case "dataAll":
        return concepts.all(this.dataRole(expression.property), this.values(expression.range, weaker));
      case "dataHasValue": {
        const range: DataRange = { kind: "oneOf", values: [expression.value] };
        return inner({ kind: "dataSome", property: expression.property, range });
      }
      case "dataCardinality":
        return this.countingValues(expression, weaker);
      case "compareSome":
      case "compareAll": {
        const kind = expression.kind === "compareSome" ? "someCompared" : "allCompared";
        const { left, comparison, right } = expression;
        return concepts.compared(kind, this.dataRole(left), comparison, this.dataRole(right));
      }
    }
  }

  /** The range without defined datatypes, or nothing if it is faulty. */
  range(range: DataRange): DataRange | undefined {
    const known = this.read(range, (reason) => this.report(`data range that cannot be read (${reason})`));
    if (known && hasOpaqueFacet(known)) this.report("facet of an unknown datatype");
    return known;
  }

  private read(range: DataRange, onFault?: (reason: string) => void): DataRange | undefined {
    try {
      const expanded = this.expand(range, []);
      valueSet(expanded);
      return expanded;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      onFault?.(error.reason);
      return undefined;
    }
  }

  private values(range: DataRange, weaker: boolean): Concept {
    const { concepts } = this;
    const known = this.range(range);
    if (!known) return weaker ? concepts.top : concepts.bottom;
    if (valueSet(known).isEmpty()) return concepts.bottom;
    return valueSet(known).complement().isEmpty() ? concepts.top : concepts.range(this.vocabulary.range(known));
  }

  private expand(range: DataRange, open: readonly string[]): DataRange {
    switch (range.kind) {
      case "datatype": {
        if (open.includes(range.iri)) throw new InputError(`<${range.iri}> is defined in terms of itself`);
        const definition = this.definitions.get(range.iri);
        return definition ? this.expand(definition, [...open, range.iri]) : range;
      }
      case "restriction": {
        const base = this.expand({ kind: "datatype", iri: range.datatype }, open);
        if (base.kind === "datatype") return { ...range, datatype: base.iri };
        return base.kind === "restriction" ? { ...base, facets: [...base.facets, ...range.facets] } : range;
      }
      case "not":
        return { kind: "not", range: this.expand(range.range, open) };
      case "and":
      case "or":
        return { kind: range.kind, ranges: range.ranges.map((operand) => this.expand(operand, open)) };
      default:
        return range;
    }
  }

  private countingValues(expression: ValueCount, weaker: boolean): Concept {
    const { bound, count, property, range } = expression;
    const role = this.dataRole(property);
    const possible = count > 1 ? this.capacity.values(role, range) : undefined;
    const most = possible?.size(count + 1) ?? Infinity;
    const takesAll =
      bound !== "max" && !possible?.isOpaque && most === count && count >= SPELT_OUT.least && count <= SPELT_OUT.most;
    // A lower limit contradicts `min n` outright, but would have to count the values one by one.
    const all = takesAll && !this.capacity.isLimitedBelow(role, count) ? possible?.literals(count) : undefined;
    if (!all) return this.counting(expression, role, most, weaker, (loose) => this.values(range, loose));
    return this.concepts.and(all.map((value) => this.concept({ kind: "dataHasValue", property, value }, weaker)));
  }

  /** @param most no element has more neighbours than this to be counted */
  private counting(
    { bound, count }: { readonly bound: Bound; readonly count: number },
    role: Role,
    most: number,
    weaker: boolean,
    filler: (weaker: boolean) => Concept,
  ): Concept {
    const { concepts } = this;
    if (bound !== "max" && count > most) return concepts.bottom;
    return concepts.and([
      bound === "max" ? concepts.top : concepts.atLeast(count, role, filler(weaker)),
      bound === "min" || count >= most ? concepts.top : concepts.atMost(count, role, filler(!weaker)),
    ]);
  }
}
