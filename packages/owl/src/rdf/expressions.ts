import { createHash } from "node:crypto";
import { type DataRange, decodeLiteral, type Facet, type Literal } from "@tyto/datatypes";
import type { Place } from "@tyto/limits";
import { dataQuantifier } from "../comparisons.ts";
import type { Kinds } from "../documents/kinds.ts";
import { enforce } from "../limits.ts";
import type { Bound, ClassExpression, Individual, Iri, ObjectProperty } from "../model.ts";
import { ANY_VALUE, ANYTHING, FACETS, isBlank, NOTHING } from "../vocabulary.ts";
import { type Graph, showNode, Unmapped } from "./graph.ts";
import { type PropertyKind, sortOf } from "./inference.ts";
import { isLiteral, isReserved, shortName } from "./terms.ts";

const CARDINALITIES: ReadonlyMap<string, Bound> = new Map([
  ["owl:minCardinality", "min"],
  ["owl:maxCardinality", "max"],
  ["owl:cardinality", "exact"],
  ["owl:minQualifiedCardinality", "min"],
  ["owl:maxQualifiedCardinality", "max"],
  ["owl:qualifiedCardinality", "exact"],
]);
const BOOLEAN = ["owl:intersectionOf", "owl:unionOf", "owl:oneOf"];
const RESTRICTING = ["owl:someValuesFrom", "owl:allValuesFrom", "owl:hasValue", "owl:hasSelf", ...CARDINALITIES.keys()];
const CLASS_CONSTRUCTORS: readonly string[] = [...BOOLEAN, "owl:complementOf", ...RESTRICTING];
const RANGE_CONSTRUCTORS: readonly string[] = [
  ...BOOLEAN,
  "owl:datatypeComplementOf",
  "owl:complementOf",
  "owl:onDatatype",
];
/** The predicates that make their subject an expression. */
export const CONSTRUCTORS: ReadonlySet<string> = new Set([...CLASS_CONSTRUCTORS, ...RANGE_CONSTRUCTORS]);

const EMPTY_CLASS: ClassExpression = { kind: "class", iri: NOTHING };
const EMPTY_RANGE: DataRange = { kind: "not", range: ANY_VALUE };

export function individual(node: string): Individual {
  if (isLiteral(node)) throw new Unmapped(`the literal ${showNode(node)} stands for an individual`);
  return node;
}

export function literal(node: string): Literal {
  if (!isLiteral(node)) throw new Unmapped(`${showNode(node)} stands for a literal`);
  return decodeLiteral(node);
}

export function named(node: string): Iri {
  if (isLiteral(node) || isBlank(node)) throw new Unmapped(`${showNode(node)} stands for a name`);
  return node;
}

/** Reads the class expressions, data ranges and properties that nodes of the graph stand for. */
export class Expressions {
  /** Where the axiom that is being read comes from. */
  place: Place = {};
  /** Blank classes that cannot be written out, being cyclic or undefined, and the helper class that names each. */
  readonly helpers = new Map<string, ClassExpression>();
  /** Properties of unknown kind that were taken for object properties. */
  readonly guessed = new Set<Iri>();
  private readonly path = new Set<string>();

  constructor(
    private readonly graph: Graph,
    private readonly kinds: Kinds,
  ) {}

  isDataRange(node: string): boolean {
    return sortOf(node, this.graph, this.kinds) === "datatype";
  }

  isAnnotationProperty(node: string): boolean {
    return this.kinds.isAnnotationProperty(node);
  }

  /** The kinds that all these properties have. Only a name that is used both ways has two. */
  propertyKinds(...nodes: string[]): PropertyKind[] {
    for (const node of nodes) {
      if (this.kinds.isLogicalProperty(node) || isBlank(node)) continue;
      if (isReserved(named(node))) throw new Unmapped(`${showNode(node)} belongs to the language`);
      if (this.isAnnotationProperty(node)) throw new Unmapped(`${showNode(node)} is an annotation property`);
    }
    const isData = (node: string): boolean => this.kinds.is(node, "dataProperty");
    const shared: PropertyKind[] = [];
    if (nodes.every((node) => this.kinds.is(node, "objectProperty") || !isData(node))) shared.push("objectProperty");
    if (nodes.every(isData)) shared.push("dataProperty");
    if (shared.length === 0) throw new Unmapped("object and data properties are mixed");
    return shared;
  }

  /** As `propertyKinds`, where the meaning depends on the answer. */
  countedKinds(node: string): PropertyKind[] {
    const kinds = this.propertyKinds(node);
    if (!isBlank(node) && !this.kinds.isLogicalProperty(node)) this.guessed.add(node);
    return kinds;
  }

  objectProperty(node: string): ObjectProperty {
    if (isBlank(node)) {
      const { iri, inverse } = this.within(node, () => this.objectProperty(this.graph.one(node, "owl:inverseOf")));
      return { iri, inverse: !inverse };
    }
    if (this.propertyKinds(node)[0] !== "objectProperty") throw new Unmapped(`${showNode(node)} is a data property`);
    return { iri: node, inverse: false };
  }

  dataProperty(node: string): Iri {
    if (this.propertyKinds(node).includes("dataProperty")) return node;
    throw new Unmapped(`${showNode(node)} is an object property`);
  }

  classExpression(node: string): ClassExpression {
    if (!isBlank(node)) {
      if (this.kinds.is(named(node), "datatype") && !this.kinds.is(node, "class"))
        throw new Unmapped(`the datatype ${showNode(node)} stands for a class`);
      return shortName(node) === "rdfs:Resource" ? ANYTHING : { kind: "class", iri: node };
    }
    if (this.path.has(node) || this.helpers.has(node)) return this.helper(node);
    const definitions = this.classDefinitions(node);
    // Several constructors on one node each describe all of it, so it is also their intersection.
    if (definitions.length > 0)
      return definitions.length === 1 ? definitions[0] : { kind: "and", operands: definitions };
    const types = this.graph.types(node);
    if (this.graph.has(node, "owl:onProperty") || types.includes("owl:Restriction")) {
      throw new Unmapped("a restriction has no value or cardinality");
    }
    if (types.includes("owl:Class") || types.includes("rdfs:Class")) return this.helper(node);
    throw new Unmapped("a blank node stands for a class, and is not described as one");
  }

  /** What each constructor on a node, blank or named, says that it is. */
  classDefinitions(node: string): ClassExpression[] {
    return this.construct(node, CLASS_CONSTRUCTORS, (predicate, object) => this.classFrom(node, predicate, object));
  }

  dataRange(node: string): DataRange {
    if (!isBlank(node)) {
      if (sortOf(named(node), this.graph, this.kinds) !== "class") return { kind: "datatype", iri: node };
      throw new Unmapped(`the class ${showNode(node)} stands for a data range`);
    }
    const definitions = this.rangeDefinitions(node);
    if (definitions.length !== 1)
      throw new Unmapped("a blank node stands for a data range, and is not described as one");
    return definitions[0];
  }

  rangeDefinitions(node: string): DataRange[] {
    return this.construct(node, RANGE_CONSTRUCTORS, (predicate, object) => this.rangeFrom(node, predicate, object));
  }

  private construct<T>(
    node: string,
    predicates: readonly string[],
    build: (predicate: string, object: string) => T,
  ): T[] {
    return this.within(node, () => {
      const results: T[] = [];
      for (const predicate of predicates) {
        for (const object of this.graph.all(node, predicate)) results.push(build(predicate, object));
      }
      return results;
    });
  }

  private within<T>(node: string, read: () => T): T {
    if (this.path.has(node)) throw new Unmapped("an expression contains itself");
    enforce("nesting", this.path.size + 1, this.place);
    this.path.add(node);
    try {
      return read();
    } finally {
      this.path.delete(node);
    }
  }

  private helper(node: string): ClassExpression {
    const iri = `_blank${createHash("sha1").update(node).digest("hex").slice(0, 16)}`;
    this.helpers.set(node, { kind: "class", iri });
    return { kind: "class", iri };
  }

  private classFrom(node: string, predicate: string, object: string): ClassExpression {
    if (RESTRICTING.includes(predicate)) return this.restriction(node, predicate, object);
    if (predicate === "owl:complementOf") return { kind: "not", operand: this.classExpression(object) };
    const members = this.graph.list(object);
    if (members.length === 0) return predicate === "owl:intersectionOf" ? ANYTHING : EMPTY_CLASS;
    if (predicate === "owl:oneOf") return { kind: "oneOf", individuals: members.map(individual) };
    const operands = members.map((member) => this.classExpression(member));
    return operands.length === 1 ? operands[0] : { kind: predicate === "owl:unionOf" ? "or" : "and", operands };
  }

  private restriction(node: string, predicate: string, object: string): ClassExpression {
    if (predicate === "owl:someValuesFrom") return this.quantifier(node, "some", object);
    if (predicate === "owl:allValuesFrom") return this.quantifier(node, "all", object);
    const property = this.graph.one(node, "owl:onProperty");
    const bound = CARDINALITIES.get(predicate);
    if (bound) return this.cardinality(node, property, bound, predicate, literal(object).lexical);
    if (predicate === "owl:hasSelf") {
      if (!/^\s*(true|1)\s*$/.test(literal(object).lexical)) throw new Unmapped("owl:hasSelf is not true");
      return { kind: "hasSelf", property: this.objectProperty(property) };
    }
    if (isLiteral(object))
      return { kind: "dataHasValue", property: this.dataProperty(property), value: literal(object) };
    return { kind: "hasValue", property: this.objectProperty(property), individual: object };
  }

  private quantifier(node: string, kind: "some" | "all", filler: string): ClassExpression {
    const list = this.graph.optional(node, "owl:onProperties");
    const properties = list ? this.graph.list(list) : [this.graph.one(node, "owl:onProperty")];
    if (!list && this.propertyKinds(properties[0])[0] === "objectProperty" && !this.isDataRange(filler)) {
      return { kind, property: this.objectProperty(properties[0]), filler: this.classExpression(filler) };
    }
    const names = properties.map((property) => this.dataProperty(property));
    return dataQuantifier(kind, names, this.dataRange(filler), {});
  }

  private cardinality(
    node: string,
    property: string,
    bound: Bound,
    predicate: string,
    number: string,
  ): ClassExpression {
    if (!/^\s*\+?\d+(\.0*)?\s*$/.test(number)) throw new Unmapped(`${predicate} is not a non-negative integer`);
    const count = Number(number);
    enforce("cardinality", count, this.place);
    // Drafts of OWL 2 qualified the plain predicates too; beside a qualified one they keep their own meaning.
    const isQualified = (name: string): boolean => /qualified/i.test(name);
    const qualifies =
      isQualified(predicate) || !RESTRICTING.some((name) => isQualified(name) && this.graph.has(node, name));
    const onClass = qualifies ? this.graph.optional(node, "owl:onClass") : undefined;
    const onRange = qualifies ? this.graph.optional(node, "owl:onDataRange") : undefined;
    if (isQualified(predicate) && !onClass && !onRange) throw new Unmapped("owl:onClass is missing");
    if (onRange || (!onClass && this.countedKinds(property)[0] === "dataProperty")) {
      const range = onRange ? this.dataRange(onRange) : ANY_VALUE;
      return { kind: "dataCardinality", bound, count, property: this.dataProperty(property), range };
    }
    const filler = onClass ? this.classExpression(onClass) : ANYTHING;
    return { kind: "cardinality", bound, count, property: this.objectProperty(property), filler };
  }

  private rangeFrom(node: string, predicate: string, object: string): DataRange {
    if (predicate === "owl:onDatatype") {
      const facets = this.graph.list(this.graph.one(node, "owl:withRestrictions")).flatMap((cell) => this.facets(cell));
      return facets.length > 0 ? { kind: "restriction", datatype: named(object), facets } : this.dataRange(object);
    }
    if (!BOOLEAN.includes(predicate)) return { kind: "not", range: this.dataRange(object) };
    const members = this.graph.list(object);
    if (members.length === 0) return predicate === "owl:intersectionOf" ? ANY_VALUE : EMPTY_RANGE;
    if (predicate === "owl:oneOf") return { kind: "oneOf", values: members.map(literal) };
    const ranges = members.map((member) => this.dataRange(member));
    return ranges.length === 1 ? ranges[0] : { kind: predicate === "owl:unionOf" ? "or" : "and", ranges };
  }

  private facets(node: string): Facet[] {
    const facets = [...FACETS.values()].flatMap((facet) =>
      this.graph.all(node, shortName(facet)).map((value) => ({ facet, value: literal(value) })),
    );
    if (facets.length === 0) throw new Unmapped("a member of owl:withRestrictions has no known facet");
    return facets;
  }
}
