import { inverseFunctional } from "../documents/inverse-functional.ts";
import type { Kinds } from "../documents/kinds.ts";
import type { Axiom, ClassExpression } from "../model.ts";
import { isBlank } from "../vocabulary.ts";
import { CONSTRUCTORS, type Expressions, individual, literal, named } from "./expressions.ts";
import { type Graph, type Triple, Unmapped } from "./graph.ts";
import { declaredBy } from "./inference.ts";
import { ruleAt } from "./rules.ts";
import { CHARACTERISTIC_TYPES, DECLARING_TYPES, isLiteral, isReserved, PROPERTY_TYPES, shortName } from "./terms.ts";

/** Types that only label a part of a rule. */
const RULE_PARTS =
  /^swrl:(Variable|Builtin|AtomList|(Class|DataRange|IndividualProperty|DatavaluedProperty|SameIndividual|DifferentIndividuals|Builtin)?Atom)$/;

/** The reverse mapping of "OWL 2 Mapping to RDF Graphs", section 3, with the forms of OWL 1 and RDFS. */
export class Axioms {
  constructor(
    private readonly graph: Graph,
    private readonly kinds: Kinds,
    private readonly read: Expressions,
  ) {}

  /** The axioms of which this is the main triple; undefined if it can only be a part of something else. */
  of(triple: Triple): Axiom[] | undefined {
    const { subject, predicate, object } = triple;
    const { graph, read } = this;
    switch (predicate) {
      case "rdf:type":
        return this.typing(subject, object);
      case "rdfs:subClassOf":
        return [{ kind: "subClassOf", sub: read.classExpression(subject), sup: read.classExpression(object) }];
      case "owl:equivalentClass":
        if (read.isDataRange(subject)) return [this.datatypeDefinition(subject, object)];
        return [{ kind: "equivalentClasses", classes: this.classes([subject, object]) }];
      case "owl:disjointWith":
        return [{ kind: "disjointClasses", classes: this.classes([subject, object]) }];
      case "owl:disjointUnionOf":
        return [{ kind: "disjointUnion", iri: named(subject), classes: this.classes(graph.list(object)) }];
      case "rdfs:subPropertyOf":
        return this.subProperty(subject, object);
      case "owl:propertyChainAxiom": {
        const chain = graph.list(object).map((link) => read.objectProperty(link));
        if (chain.length === 0) throw new Unmapped("the chain is empty");
        return [{ kind: "subObjectPropertyOf", chain, sup: read.objectProperty(subject) }];
      }
      case "owl:equivalentProperty":
        if (![subject, object].every((node) => read.isAnnotationProperty(node))) {
          return this.propertySet("equivalent", [subject, object]);
        }
        return [...this.subProperty(subject, object), ...this.subProperty(object, subject)];
      case "owl:propertyDisjointWith":
        return this.propertySet("disjoint", [subject, object]);
      case "owl:inverseOf":
        if (isBlank(subject)) return undefined;
        return [
          { kind: "inverseObjectProperties", first: read.objectProperty(subject), second: read.objectProperty(object) },
        ];
      case "rdfs:domain":
        return this.domain(subject, object);
      case "rdfs:range":
        return this.range(subject, object);
      case "owl:hasKey":
        return [this.key(subject, graph.list(object))];
      case "owl:members":
      case "owl:distinctMembers":
        return this.members(triple);
      case "owl:sourceIndividual":
        return [this.negativeAssertion(subject)];
      default:
        return CONSTRUCTORS.has(predicate) && !isBlank(subject) && !graph.isUsed(triple)
          ? this.definitions(subject)
          : undefined;
    }
  }

  private classes(nodes: readonly string[]): ClassExpression[] {
    return nodes.map((node) => this.read.classExpression(node));
  }

  private typing(subject: string, object: string): Axiom[] | undefined {
    if (isBlank(object))
      return [{ kind: "classAssertion", expression: this.read.classExpression(object), individual: subject }];
    const type = shortName(object);
    if (DECLARING_TYPES.has(type)) {
      const entity = declaredBy(subject, type, this.graph);
      return entity ? [{ kind: "declaration", entity, iri: subject }] : [];
    }
    if (PROPERTY_TYPES.has(type)) {
      const inferred = (["objectProperty", "dataProperty"] as const).filter((kind) => this.kinds.is(subject, kind));
      return inferred.map((entity) => ({ kind: "declaration", entity, iri: subject }));
    }
    const characteristic = CHARACTERISTIC_TYPES.get(type);
    if (characteristic === "inverseFunctional" && this.kinds.is(subject, "dataProperty")) {
      return inverseFunctional({ iri: subject, inverse: false }, this.kinds);
    }
    if (characteristic) {
      const kinds = characteristic === "functional" ? this.read.countedKinds(subject) : ["objectProperty"];
      return kinds.map((kind) =>
        kind === "dataProperty"
          ? { kind: "functionalDataProperty", property: subject }
          : { kind: "characteristic", characteristic, property: this.read.objectProperty(subject) },
      );
    }
    if (type === "swrl:Imp") return [ruleAt(subject, this.graph, this.read)];
    const has = (predicate: string): boolean => this.graph.has(subject, predicate);
    if (type === "owl:NegativePropertyAssertion" && has("owl:sourceIndividual")) return [];
    if (/^owl:All(Different|DisjointClasses|DisjointProperties)$/.test(type)) {
      if (has("owl:members") || has("owl:distinctMembers")) return [];
    }
    return RULE_PARTS.test(type) ? [] : undefined;
  }

  /** OWL 1 puts constructors straight on a name. */
  private definitions(iri: string): Axiom[] {
    if (this.read.isDataRange(iri)) {
      return this.read.rangeDefinitions(iri).map((range) => ({ kind: "datatypeDefinition", iri, range }));
    }
    const self = this.read.classExpression(iri);
    return this.read.classDefinitions(iri).map((other) => ({ kind: "equivalentClasses", classes: [self, other] }));
  }

  private datatypeDefinition(left: string, right: string): Axiom {
    const [name, definition] = isBlank(left) || isReserved(left) ? [right, left] : [left, right];
    return { kind: "datatypeDefinition", iri: named(name), range: this.read.dataRange(definition) };
  }

  private subProperty(sub: string, sup: string): Axiom[] {
    const { read } = this;
    if (read.isAnnotationProperty(sup)) {
      // What an annotation inherits from a logical property bears on no answer.
      return read.isAnnotationProperty(sub) ? [{ kind: "subAnnotationPropertyOf", sub, sup }] : [];
    }
    if (
      read.isAnnotationProperty(sub) &&
      !this.kinds.isLogicalProperty(sup) &&
      !this.graph.describes(sup) &&
      !isReserved(sup)
    ) {
      return [{ kind: "subAnnotationPropertyOf", sub, sup: named(sup) }];
    }
    return read
      .propertyKinds(sub, sup)
      .map((kind) =>
        kind === "dataProperty"
          ? { kind: "subDataPropertyOf", sub, sup }
          : { kind: "subObjectPropertyOf", chain: [read.objectProperty(sub)], sup: read.objectProperty(sup) },
      );
  }

  private propertySet(relation: "equivalent" | "disjoint", nodes: string[]): Axiom[] {
    return this.read
      .propertyKinds(...nodes)
      .map((kind) =>
        kind === "dataProperty"
          ? { kind: `${relation}DataProperties`, properties: nodes }
          : { kind: `${relation}ObjectProperties`, properties: nodes.map((node) => this.read.objectProperty(node)) },
      );
  }

  private annotationBound(
    kind: "annotationPropertyDomain" | "annotationPropertyRange",
    property: string,
    node: string,
  ): Axiom[] {
    return isBlank(node) ? [] : [{ kind, property, iri: named(node) }];
  }

  private domain(property: string, node: string): Axiom[] {
    if (this.read.isAnnotationProperty(property))
      return this.annotationBound("annotationPropertyDomain", property, node);
    const expression = this.read.classExpression(node);
    return this.read
      .propertyKinds(property)
      .map((kind) =>
        kind === "dataProperty"
          ? { kind: "dataPropertyDomain", property, expression }
          : { kind: "objectPropertyDomain", property: this.read.objectProperty(property), expression },
      );
  }

  private range(property: string, node: string): Axiom[] {
    const { read } = this;
    if (read.isAnnotationProperty(property)) return this.annotationBound("annotationPropertyRange", property, node);
    if (shortName(node) === "rdfs:Resource") return [];
    if (read.isDataRange(node) || read.propertyKinds(property)[0] === "dataProperty") {
      return [{ kind: "dataPropertyRange", property: read.dataProperty(property), range: read.dataRange(node) }];
    }
    return [
      { kind: "objectPropertyRange", property: read.objectProperty(property), expression: read.classExpression(node) },
    ];
  }

  private key(owner: string, properties: readonly string[]): Axiom {
    const isData = (node: string): boolean => this.read.countedKinds(node)[0] === "dataProperty";
    return {
      kind: "hasKey",
      expression: this.read.classExpression(owner),
      objectProperties: properties.filter((node) => !isData(node)).map((node) => this.read.objectProperty(node)),
      dataProperties: properties.filter(isData),
    };
  }

  private members({ subject, predicate, object }: Triple): Axiom[] {
    const types = this.graph.types(subject);
    const members = this.graph.list(object);
    if (members.length < 2) return [];
    if (types.includes("owl:AllDisjointClasses")) return [{ kind: "disjointClasses", classes: this.classes(members) }];
    if (types.includes("owl:AllDisjointProperties")) return this.propertySet("disjoint", members);
    if (!types.includes("owl:AllDifferent") && predicate === "owl:members") throw new Unmapped("the set has no type");
    return [{ kind: "differentIndividuals", individuals: members.map(individual) }];
  }

  private negativeAssertion(node: string): Axiom {
    const subject = individual(this.graph.one(node, "owl:sourceIndividual"));
    const name = this.graph.one(node, "owl:assertionProperty");
    const object = this.graph.optional(node, "owl:targetValue") ?? this.graph.one(node, "owl:targetIndividual");
    return isLiteral(object)
      ? {
          kind: "dataPropertyAssertion",
          negative: true,
          property: this.read.dataProperty(name),
          subject,
          value: literal(object),
        }
      : { kind: "objectPropertyAssertion", negative: true, property: this.read.objectProperty(name), subject, object };
  }
}
