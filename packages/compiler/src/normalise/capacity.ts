import { type DataRange, type ValueSet, valueSet } from "@tyto/datatypes";
import type { ClassExpression, ObjectProperty, SchemaAxiom } from "@tyto/owl";
import type { Role } from "../clause.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { objectRole, type RBox } from "./rbox.ts";

export type ValueCount = Extract<ClassExpression, { kind: "dataCardinality" }>;

function valueCountsIn(part: unknown): ValueCount[] {
  if (typeof part !== "object" || part === null) return [];
  return "kind" in part && part.kind === "dataCardinality"
    ? [part as ValueCount]
    : Object.values(part).flatMap(valueCountsIn);
}

/**
 * What stated ranges and enumerations leave a property to choose from. A number restriction that reaches this far is
 * settled by arithmetic; trying out its successors instead is a pigeonhole problem.
 */
export class Capacity {
  /** For a class, the number of names in the shortest enumeration that is stated to hold it. */
  private readonly enumerated = new Map<string, number>();
  private readonly dataRanges: Extract<SchemaAxiom, { kind: "dataPropertyRange" }>[] = [];
  private readonly objectRanges: Extract<SchemaAxiom, { property: ObjectProperty; expression: ClassExpression }>[] = [];
  private valueCounts?: readonly ValueCount[];

  /** @param read gives a range without defined datatypes, or nothing if its values are not known */
  constructor(
    private readonly axioms: readonly SchemaAxiom[],
    private readonly vocabulary: Vocabulary,
    private readonly rbox: RBox,
    private readonly read: (range: DataRange) => DataRange | undefined,
  ) {
    for (const axiom of axioms) {
      if (axiom.kind === "dataPropertyRange") this.dataRanges.push(axiom);
      else if (axiom.kind === "objectPropertyRange") this.objectRanges.push(axiom);
      else if (axiom.kind === "subClassOf") this.note(axiom.sub, axiom.sup);
      else if (axiom.kind === "equivalentClasses") {
        for (const sup of axiom.classes) for (const sub of axiom.classes) this.note(sub, sup);
      }
    }
  }

  /** No element has more neighbours than this by the role in the class. */
  neighbours(role: Role, filler: ClassExpression): number {
    const ranges = this.objectRanges.filter(
      ({ property, expression }) =>
        this.members(expression) < Infinity && this.rbox.implies(role, objectRole(this.vocabulary, property)),
    );
    return Math.min(this.members(filler), ...ranges.map(({ expression }) => this.members(expression)));
  }

  /** The values in the range that the role can have; nothing if the range is not known. */
  values(role: Role, range: DataRange): ValueSet | undefined {
    const known = this.read(range);
    if (!known) return undefined;
    return this.dataRanges
      .filter(({ property }) => this.rbox.implies(role, this.vocabulary.role(property, true)))
      .flatMap((axiom) => this.read(axiom.range) ?? [])
      .reduce((set, stated) => set.intersect(valueSet(stated)), valueSet(known));
  }

  /** Whether some restriction, or its negation, may allow the role several values but fewer than `count`. */
  isLimitedBelow(role: Role, count: number): boolean {
    this.valueCounts ??= valueCountsIn(this.axioms);
    return this.valueCounts.some(
      (other) =>
        other.count < count &&
        other.count > (other.bound === "min" ? 2 : 1) &&
        this.rbox.implies(role, this.vocabulary.role(other.property, true)),
    );
  }

  private members(expression: ClassExpression): number {
    if (expression.kind === "oneOf") return expression.individuals.length;
    return (expression.kind === "class" ? this.enumerated.get(expression.iri) : undefined) ?? Infinity;
  }

  private note(sub: ClassExpression, sup: ClassExpression): void {
    if (sub.kind !== "class" || sup.kind !== "oneOf") return;
    this.enumerated.set(sub.iri, Math.min(this.members(sub), this.members(sup)));
  }
}
