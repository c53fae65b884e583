import { type DataRange, InputError, valueSet } from "@tyto/datatypes";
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
import type { Concept, Concepts } from "./concept.ts";
import { objectRole, type RBox } from "./rbox.ts";

export const TOP_PROPERTY = "use of a top property outside OWL 2 DL";

/**
 * Turns class expressions into concepts. What cannot be decided is reported, and replaced by `⊤` where it stands
 * positively and by `⊥` where it stands negatively: the axiom gets weaker, so all that follows from it still holds.
 */
export class Translator {
  private readonly definitions = new Map<string, DataRange>();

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
        return this.counting(expression, role, weaker, (loose) => this.concept(expression.filler, loose));
      }
      case "dataSome":
        return concepts.atLeast(1, this.dataRole(expression.property), this.values(expression.range, weaker));
      case "dataAll":
        return concepts.all(this.dataRole(expression.property), this.values(expression.range, weaker));
      case "dataHasValue": {
        const range: DataRange = { kind: "oneOf", values: [expression.value] };
        return inner({ kind: "dataSome", property: expression.property, range });
      }
      case "dataCardinality": {
        const role = this.dataRole(expression.property);
        return this.counting(expression, role, weaker, (loose) => this.values(expression.range, loose));
      }
      case "compareSome":
      case "compareAll": {
        const kind = expression.kind === "compareSome" ? "someCompared" : "allCompared";
        const { left, comparison, right } = expression;
        return concepts.compared(kind, this.dataRole(left), comparison, this.dataRole(right));
      }
    }
  }

  /** The range without defined datatypes, or nothing if its values are not known. */
  range(range: DataRange): DataRange | undefined {
    try {
      const expanded = this.expand(range, []);
      valueSet(expanded);
      return expanded;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.report(`data range that cannot be read (${error.reason})`);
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
      case "not":
        return { kind: "not", range: this.expand(range.range, open) };
      case "and":
      case "or":
        return { kind: range.kind, ranges: range.ranges.map((operand) => this.expand(operand, open)) };
      default:
        return range;
    }
  }

  private counting(
    { bound, count }: { readonly bound: Bound; readonly count: number },
    role: Role,
    weaker: boolean,
    filler: (weaker: boolean) => Concept,
  ): Concept {
    const { concepts } = this;
    return concepts.and([
      bound === "max" ? concepts.top : concepts.atLeast(count, role, filler(weaker)),
      bound === "min" ? concepts.top : concepts.atMost(count, role, filler(!weaker)),
    ]);
  }
}
