/** "OWL 2 Mapping to RDF Graphs", section 2, for axioms and their annotations. */
import { encodeLiteral } from "@tyto/datatypes";
import type { Annotation, Axiom, EntityKind, Iri } from "../model.ts";
import { CHARACTERISTIC_NAMES } from "../structure/form.ts";
import type { AnnotatedAxiom, Ontology } from "../whole/ontology.ts";
import { type Anonymous, Descriptions, type RdfNode, term, typed } from "./descriptions.ts";
import { atomNode, classNode, classTerm, propertyNode, rangeNode } from "./rdf-expressions.ts";

type MainTriple = readonly [subject: RdfNode, predicate: Iri, object: RdfNode];
/** An axiom is some triples, each of which is repeated to annotate it, or a node that carries its annotations. */
type Mapped = readonly MainTriple[] | Anonymous;

const ENTITY_TYPES: Readonly<Record<EntityKind, string>> = {
  class: "owl:Class",
  objectProperty: "owl:ObjectProperty",
  dataProperty: "owl:DatatypeProperty",
  annotationProperty: "owl:AnnotationProperty",
  datatype: "rdfs:Datatype",
  individual: "owl:NamedIndividual",
};

const triple = (subject: RdfNode, name: string, object: RdfNode): MainTriple[] => [[subject, term(name), object]];
const valueTerm = (value: Annotation["value"]): string => (typeof value === "string" ? value : encodeLiteral(value));

/** RDF has no equivalence of more than two, so each member is related to the next. */
function chained(members: readonly RdfNode[], name: string): MainTriple[] {
  if (members.length === 1) return triple(members[0], name, members[0]);
  // A blank node that stands in two triples is written twice.
  const copy = (node: RdfNode): RdfNode => (typeof node === "object" && "properties" in node ? { ...node } : node);
  return members.slice(1).flatMap((next, at) => triple(copy(members[at]), name, next));
}

function pairwise(members: readonly RdfNode[], name: string, type: string): Mapped {
  return members.length === 2 ? triple(members[0], name, members[1]) : typed(type, { "owl:members": members });
}

function negative(subject: string, property: RdfNode, target: Readonly<Record<string, RdfNode>>): Anonymous {
  return typed("owl:NegativePropertyAssertion", {
    "owl:sourceIndividual": subject,
    "owl:assertionProperty": property,
    ...target,
  });
}

function map(x: Axiom, declare: (variable: Iri) => void): Mapped {
  switch (x.kind) {
    case "declaration":
      return triple(x.entity === "class" ? classTerm(x.iri) : x.iri, "rdf:type", term(ENTITY_TYPES[x.entity]));
    case "subClassOf":
      return triple(classNode(x.sub), "rdfs:subClassOf", classNode(x.sup));
    case "equivalentClasses":
      return chained(x.classes.map(classNode), "owl:equivalentClass");
    case "disjointClasses":
      return pairwise(x.classes.map(classNode), "owl:disjointWith", "owl:AllDisjointClasses");
    case "disjointUnion":
      return triple(x.iri, "owl:disjointUnionOf", x.classes.map(classNode));
    case "subObjectPropertyOf":
      return x.chain.length === 1
        ? triple(propertyNode(x.chain[0]), "rdfs:subPropertyOf", propertyNode(x.sup))
        : triple(propertyNode(x.sup), "owl:propertyChainAxiom", x.chain.map(propertyNode));
    case "subDataPropertyOf":
    case "subAnnotationPropertyOf":
      return triple(x.sub, "rdfs:subPropertyOf", x.sup);
    case "equivalentObjectProperties":
      return chained(x.properties.map(propertyNode), "owl:equivalentProperty");
    case "equivalentDataProperties":
      return chained(x.properties, "owl:equivalentProperty");
    case "disjointObjectProperties":
      return pairwise(x.properties.map(propertyNode), "owl:propertyDisjointWith", "owl:AllDisjointProperties");
    case "disjointDataProperties":
      return pairwise(x.properties, "owl:propertyDisjointWith", "owl:AllDisjointProperties");
    case "inverseObjectProperties": {
      // On a blank node `owl:inverseOf` makes an expression, so the subject has to be a name.
      const { first, second } = x;
      return triple(first.iri, "owl:inverseOf", propertyNode({ ...second, inverse: first.inverse !== second.inverse }));
    }
    case "objectPropertyDomain":
      return triple(propertyNode(x.property), "rdfs:domain", classNode(x.expression));
    case "objectPropertyRange":
      return triple(propertyNode(x.property), "rdfs:range", classNode(x.expression));
    case "dataPropertyDomain":
      return triple(x.property, "rdfs:domain", classNode(x.expression));
    case "dataPropertyRange":
      return triple(x.property, "rdfs:range", rangeNode(x.range));
    case "annotationPropertyDomain":
      return triple(x.property, "rdfs:domain", x.iri);
    case "annotationPropertyRange":
      return triple(x.property, "rdfs:range", x.iri);
    case "characteristic":
      return triple(
        propertyNode(x.property),
        "rdf:type",
        term(`owl:${CHARACTERISTIC_NAMES[x.characteristic]}Property`),
      );
    case "functionalDataProperty":
      return triple(x.property, "rdf:type", term("owl:FunctionalProperty"));
    case "datatypeDefinition":
      return triple(x.iri, "owl:equivalentClass", rangeNode(x.range));
    case "hasKey":
      return triple(classNode(x.expression), "owl:hasKey", [
        ...x.objectProperties.map(propertyNode),
        ...x.dataProperties,
      ]);
    case "rule": {
      const [body, head] = [x.body, x.head].map((atoms) => atoms.map((atom) => atomNode(atom, declare)));
      return typed("swrl:Imp", { "swrl:body": body, "swrl:head": head });
    }
    case "classAssertion":
      return triple(x.individual, "rdf:type", classNode(x.expression));
    case "objectPropertyAssertion":
      if (x.negative) return negative(x.subject, propertyNode(x.property), { "owl:targetIndividual": x.object });
      return [x.property.inverse ? [x.object, x.property.iri, x.subject] : [x.subject, x.property.iri, x.object]];
    case "dataPropertyAssertion":
      if (x.negative) return negative(x.subject, x.property, { "owl:targetValue": encodeLiteral(x.value) });
      return [[x.subject, x.property, encodeLiteral(x.value)]];
    case "annotationAssertion":
      return [[x.subject, x.property, valueTerm(x.value)]];
    case "sameIndividual":
      return chained(x.individuals, "owl:sameAs");
    case "differentIndividuals":
      return pairwise(x.individuals, "owl:differentFrom", "owl:AllDifferent");
  }
}

class GraphBuilder {
  readonly graph = new Descriptions();

  axiom(axiom: AnnotatedAxiom): void {
    const { graph } = this;
    const { annotations = [] } = axiom;
    const mapped = map(axiom, (variable) => graph.add(variable, term("rdf:type"), term("swrl:Variable")));
    if ("properties" in mapped) this.describe(mapped, annotations);
    else for (const main of mapped) this.state(main, annotations, "owl:Axiom");
  }

  annotate(node: RdfNode, annotations: readonly Annotation[]): void {
    for (const { property, value, annotations: own } of annotations)
      this.state([node, property, valueTerm(value)], own, "owl:Annotation");
  }

  /** The type comes first, so that a reader that streams knows the annotations for what they are. */
  private describe(node: Anonymous, annotations: readonly Annotation[]): void {
    if (annotations.some((annotation) => annotation.annotations.length > 0))
      this.annotate(this.graph.named(node), annotations);
    else {
      this.graph.addAlone(node);
      this.annotate(node, annotations);
    }
  }

  private state([subject, predicate, object]: MainTriple, annotations: readonly Annotation[], type: string): void {
    const { graph } = this;
    if (annotations.length === 0) {
      graph.add(subject, predicate, object);
      return;
    }
    const [source, target] = [graph.named(subject), graph.named(object)];
    graph.add(source, predicate, target);
    const repeated = {
      "owl:annotatedSource": source,
      "owl:annotatedProperty": predicate,
      "owl:annotatedTarget": target,
    };
    this.describe(typed(type, repeated), annotations);
  }
}

export function graphOf(ontology: Ontology, step: () => void): Descriptions {
  const builder = new GraphBuilder();
  const { graph } = builder;
  const node = ontology.iri ?? graph.freshLabel();
  graph.add(node, term("rdf:type"), term("owl:Ontology"));
  if (ontology.versionIri) graph.add(node, term("owl:versionIRI"), ontology.versionIri);
  for (const iri of ontology.imports) graph.add(node, term("owl:imports"), iri);
  builder.annotate(node, ontology.annotations);
  for (const axiom of ontology.axioms) {
    step();
    builder.axiom(axiom);
  }
  for (const unmapped of ontology.triples) graph.add(...unmapped);
  return graph;
}
