/** "OBO Flat File Format 1.4 Syntax and Semantics", sections 5.2, 5.3 and 5.5. */
import { enforce } from "../limits.ts";
import type { Axiom, Bound, ClassExpression, Iri } from "../model.ts";
import { annotation } from "./annotations.ts";
import type { Clause, Parts } from "./clause.ts";
import type { Translation } from "./translation.ts";

const BOUNDS: ReadonlyMap<string, Bound> = new Map([
  ["cardinality", "exact"],
  ["minCardinality", "min"],
  ["maxCardinality", "max"],
]);

const qualifier = ({ qualifiers }: Parts, name: string): string | undefined =>
  qualifiers.find(([key]) => key === name)?.[1];
const allOf = (operands: ClassExpression[]): ClassExpression =>
  operands.length === 1 ? operands[0] : { kind: "and", operands };

export class Terms {
  /** Several clauses make one definition, and a term may have several stanzas. */
  private readonly definitions = { intersection_of: new Map<Iri, Clause[]>(), union_of: new Map<Iri, Clause[]>() };

  constructor(private readonly to: Translation) {}

  clause(iri: Iri, clause: Clause): void {
    const { to } = this;
    const { tag } = clause;
    if (tag === "intersection_of" || tag === "union_of") {
      if (!this.definitions[tag].get(iri)?.push(clause)) this.definitions[tag].set(iri, [clause]);
    } else if (tag === "relationship") to.afterTypedefs.push(() => this.relationship(iri, clause));
    else if (tag !== "is_a" && tag !== "disjoint_from" && tag !== "equivalent_to") to.other(iri, clause);
    else if (clause.value.includes("gci_")) to.afterTypedefs.push(() => this.pair(iri, clause));
    else this.pair(iri, clause);
  }

  /** To be called once the `Typedef` stanzas are known. */
  define(): void {
    const { to } = this;
    for (const [tag, definitions] of Object.entries(this.definitions)) {
      for (const [iri, clauses] of definitions) {
        to.document.step();
        const parts = clauses.map((clause) => clause.parts(1, 2, "a term, or a relation and a term"));
        const operands = parts.map((one, at) =>
          one.words.length === 1 ? this.named(one.words[0]) : this.restriction(one, clauses[at]),
        );
        const self: ClassExpression = { kind: "class", iri };
        const kind = tag === "union_of" ? "or" : "and";
        // Of a definition that has lost its other members, one direction still holds.
        const [sub, sup] = kind === "and" ? [self, operands[0]] : [operands[0], self];
        const axiom: Axiom =
          operands.length > 1
            ? { kind: "equivalentClasses", classes: [self, { kind, operands }] }
            : { kind: "subClassOf", sub, sup };
        to.state(
          axiom,
          parts.flatMap(({ qualifiers }) => qualifiers),
        );
        if (operands.length === 1) to.gap(clauses[0], "a definition needs at least two such clauses");
      }
    }
  }

  instanceClause(individual: Iri, clause: Clause): void {
    const { to } = this;
    if (clause.tag === "instance_of") {
      const { words, qualifiers } = clause.parts(1, 1, "one term");
      to.state({ kind: "classAssertion", expression: this.named(words[0]), individual }, qualifiers);
    } else if (clause.tag === "relationship" || clause.tag === "property_value") {
      to.afterTypedefs.push(() => this.fact(individual, clause));
    } else to.other(individual, clause);
  }

  /** OBO 1.2 states the facts of an instance with `property_value`, and 1.4 with `relationship`. */
  private fact(subject: Iri, clause: Clause): void {
    const { to } = this;
    const isRelationship = clause.tag === "relationship";
    const { words, firstQuoted, qualifiers } = clause.parts(2, isRelationship ? 2 : 3, "a relation and a value");
    if (!isRelationship && (words.length > 2 || firstQuoted >= 0)) {
      to.annotate(subject, to.annotations.of(clause));
      return;
    }
    const [property, object] = [to.property(words[0]), to.ids.iri(words[1])];
    const isLogical = isRelationship
      ? !to.metadata.has(property.iri)
      : to.document.kinds.is(property.iri, "objectProperty");
    if (isLogical)
      to.state({ kind: "objectPropertyAssertion", negative: false, property, subject, object }, qualifiers);
    else to.annotate(subject, annotation(property.iri, object, to.annotations.around(qualifiers)));
  }

  private named(id: string): ClassExpression {
    return { kind: "class", iri: this.to.ids.iri(id) };
  }

  private pair(iri: Iri, clause: Clause): void {
    const parts = clause.parts(1, 1, "one term");
    const [sub, sup] = [this.subject(iri, parts, clause), this.named(parts.words[0])];
    const kind = clause.tag === "disjoint_from" ? "disjointClasses" : "equivalentClasses";
    this.to.state(
      clause.tag === "is_a" ? { kind: "subClassOf", sub, sup } : { kind, classes: [sub, sup] },
      parts.qualifiers,
    );
  }

  private relationship(iri: Iri, clause: Clause): void {
    const { to } = this;
    const parts = clause.parts(2, 2, "a relation and a term");
    const property = to.ids.relation(parts.words[0]);
    if (to.metadata.has(property)) {
      to.annotate(iri, annotation(property, to.ids.iri(parts.words[1]), to.annotations.around(parts.qualifiers)));
    } else {
      to.state(
        { kind: "subClassOf", sub: this.subject(iri, parts, clause), sup: this.restriction(parts, clause) },
        parts.qualifiers,
      );
    }
  }

  /** `gci_relation` and `gci_filler` narrow the term that a clause is about. */
  private subject(iri: Iri, parts: Parts, clause: Clause): ClassExpression {
    const self: ClassExpression = { kind: "class", iri };
    const [relation, filler] = [qualifier(parts, "gci_relation"), qualifier(parts, "gci_filler")];
    if (relation === undefined && filler === undefined) return self;
    if (!relation || !filler) clause.fail("both gci_relation and gci_filler");
    return allOf([self, { kind: "some", property: this.to.property(relation), filler: this.named(filler) }]);
  }

  private restriction(parts: Parts, clause: Clause): ClassExpression {
    const { to } = this;
    const [property, filler] = [to.property(parts.words[0]), this.named(parts.words[1])];
    const counted = parts.qualifiers.flatMap(([name, number]): ClassExpression[] => {
      const bound = BOUNDS.get(name);
      if (!bound) return [];
      const count = /^\d+$/.test(number) ? Number(number) : clause.fail(`a non-negative integer as ${name}`);
      enforce("cardinality", count, clause.place);
      if (count === 0 && bound !== "min") return [{ kind: "all", property, filler: { kind: "not", operand: filler } }];
      return [{ kind: "cardinality", bound, count, property, filler }];
    });
    if (counted.length > 0) return allOf(counted);
    const some: ClassExpression = { kind: "some", property, filler };
    if (qualifier(parts, "all_only") === "true") {
      return allOf([...(qualifier(parts, "all_some") === "true" ? [some] : []), { kind: "all", property, filler }]);
    }
    return to.classLevel.has(property.iri)
      ? { kind: "hasValue", property, individual: to.ids.iri(parts.words[1]) }
      : some;
  }
}
