/** RDF spells object and data properties alike, and classes like datatypes. This tells them apart where no document does. */
import { OWL } from "@tyto/datatypes";
import { Kinds } from "../documents/kinds.ts";
import type { EntityKind, Iri } from "../model.ts";
import { isBlank, isBuiltInDatatype } from "../vocabulary.ts";
import type { Graph, Triple } from "./graph.ts";
import type { Usage } from "./router.ts";
import { CHARACTERISTIC_TYPES, DECLARING_TYPES, isLiteral, isReserved, shortName } from "./terms.ts";

export type PropertyKind = "objectProperty" | "dataProperty";
type Clue = readonly [property: string, kind: PropertyKind | undefined];

const INVERSE_FUNCTIONAL = `${OWL}InverseFunctionalProperty`;
const BUILT_IN = new Kinds();

/** Whether a node is a data range or a class, if anything shows it. */
export function sortOf(node: string, graph: Graph, kinds: Kinds): "datatype" | "class" | undefined {
  const nodes = new Set([node]);
  for (const next of nodes) {
    if (isLiteral(next) || kinds.is(next, "datatype")) return "datatype";
    const declared = graph.types(next).map((type) => DECLARING_TYPES.get(type));
    const has = (predicate: string): boolean => graph.has(next, predicate);
    if (declared.includes("datatype") || has("owl:onDatatype") || has("owl:datatypeComplementOf")) return "datatype";
    const [member] = graph.peek(next, "owl:oneOf").flatMap((list) => graph.peekList(list));
    if (member !== undefined) return isLiteral(member) ? "datatype" : "class";
    if (kinds.is(next, "class") || declared.includes("class")) return "class";
    if (["owl:onProperty", "owl:onProperties", "owl:complementOf"].some(has)) return "class";
    const lists = [...graph.peek(next, "owl:unionOf"), ...graph.peek(next, "owl:intersectionOf")];
    for (const operand of lists.flatMap((list) => graph.peekList(list))) nodes.add(operand);
    for (const equivalent of graph.peek(next, "owl:equivalentClass")) nodes.add(equivalent);
  }
  return undefined;
}

/** The kind of entity that a type declares its subject to be. The terms of the language are no entities. */
export function declaredBy(subject: string, type: string, graph: Graph): EntityKind | undefined {
  if (isBlank(subject)) return undefined;
  const isDatatype = (): boolean => isBuiltInDatatype(subject) || graph.types(subject).includes("rdfs:Datatype");
  if (isReserved(subject) && !isDatatype() && !BUILT_IN.has(subject)) return undefined;
  // In RDFS a datatype is a class too.
  return type === "rdfs:Class" && isDatatype() ? "datatype" : DECLARING_TYPES.get(type);
}

export function learnDeclarations(graph: Graph, kinds: Kinds): void {
  for (const { subject, predicate, object } of graph.triples) {
    const kind = predicate === "rdf:type" ? declaredBy(subject, shortName(object), graph) : undefined;
    if (kind) kinds.add(subject, kind);
  }
}

function cluesIn({ subject, predicate, object }: Triple, graph: Graph, kinds: Kinds): Clue[] {
  const byFiller = (filler: string): PropertyKind | undefined => {
    const sort = shortName(filler) === "rdfs:Resource" ? undefined : sortOf(filler, graph, kinds);
    return sort && (sort === "class" ? "objectProperty" : "dataProperty");
  };
  const all = (properties: string[], kind: PropertyKind | undefined): Clue[] => properties.map((iri) => [iri, kind]);
  const restricted = (kind: PropertyKind | undefined): Clue[] => all(graph.peek(subject, "owl:onProperty"), kind);
  switch (predicate) {
    case "rdf:type": {
      const type = shortName(object);
      if (type === "swrl:IndividualPropertyAtom")
        return all(graph.peek(subject, "swrl:propertyPredicate"), "objectProperty");
      if (type === "swrl:DatavaluedPropertyAtom")
        return all(graph.peek(subject, "swrl:propertyPredicate"), "dataProperty");
      const suitsData = /functional$/i.test(CHARACTERISTIC_TYPES.get(type) ?? "functional");
      return suitsData ? [] : [[subject, "objectProperty"]];
    }
    case "rdfs:range":
      return [[subject, byFiller(object)]];
    case "owl:inverseOf":
      return all([subject, object], "objectProperty");
    case "owl:propertyChainAxiom":
      return all([subject, ...graph.peekList(object)], "objectProperty");
    case "owl:someValuesFrom":
    case "owl:allValuesFrom":
      // Most restrictions are on declared properties, and their fillers need no look.
      return graph.peek(subject, "owl:onProperty").every((iri) => kinds.isLogicalProperty(iri))
        ? []
        : restricted(byFiller(object));
    case "owl:hasValue":
      return restricted(isLiteral(object) ? "dataProperty" : "objectProperty");
    case "owl:onClass":
    case "owl:hasSelf":
      return restricted("objectProperty");
    case "owl:onDataRange":
      return restricted("dataProperty");
    case "owl:onProperties":
      return all(graph.peekList(object), "dataProperty");
    case "owl:targetValue":
    case "owl:targetIndividual":
      return all(graph.peek(subject, "owl:assertionProperty"), isLiteral(object) ? "dataProperty" : "objectProperty");
    default:
      return [];
  }
}

/** For each property, those that an axiom forces to be of its kind. */
function linksIn(graph: Graph): Map<string, string[]> {
  const links = new Map<string, string[]>();
  const link = (from: string, to: string): void => {
    if (!links.get(from)?.push(to)) links.set(from, [to]);
  };
  for (const { subject, predicate, object } of graph.triples) {
    const isPair = ["rdfs:subPropertyOf", "owl:equivalentProperty", "owl:propertyDisjointWith"].includes(predicate);
    const isSet = predicate === "owl:members" && graph.types(subject).includes("owl:AllDisjointProperties");
    if (!isPair && !isSet) continue;
    const [first, ...others] = isPair ? [subject, object] : graph.peekList(object);
    for (const other of others) {
      link(first, other);
      link(other, first);
    }
  }
  return links;
}

/**
 * Gives undeclared properties a kind, from the strongest evidence there is: declarations, then the shape of axioms,
 * then the values in the data. Each spreads along sub-properties and their like before the next is heard.
 */
export class PropertyInference {
  private readonly links: ReadonlyMap<string, readonly string[]>;

  constructor(
    private readonly graph: Graph,
    private readonly kinds: Kinds,
    private readonly step: () => void,
  ) {
    this.links = linksIn(graph);
  }

  fromAxioms(): void {
    const { graph, kinds } = this;
    const declaredKind = (node: string): PropertyKind | undefined => {
      if (isBlank(node) || kinds.is(node, "objectProperty")) return "objectProperty";
      return kinds.is(node, "dataProperty") ? "dataProperty" : undefined;
    };
    this.settle([...this.links].flatMap(([node, others]) => others.map((other): Clue => [other, declaredKind(node)])));
    this.settle(
      graph.triples.flatMap((triple) => {
        this.step();
        return cluesIn(triple, graph, kinds);
      }),
    );
  }

  /** Returns a warning for each property whose values are not of its kind. */
  fromData(usage: ReadonlyMap<Iri, Usage>): string[] {
    const { kinds } = this;
    const used = [...usage].filter(([, { streamed }]) => streamed);
    const open = used.filter(([iri]) => this.isOpen(iri));
    this.settle(open.map(([iri, { resources }]) => [iri, resources ? "objectProperty" : "dataProperty"]));
    for (const [iri, { literals, resources }] of open) if (literals && resources) kinds.add(iri, "dataProperty");
    // Where nothing else shows its kind, an inverse-functional property is what OWL 2 allows it to be.
    const keys = this.graph.triples.filter(
      ({ predicate, object }) => predicate === "rdf:type" && object === INVERSE_FUNCTIONAL,
    );
    this.settle(keys.map(({ subject }) => [subject, "objectProperty"]));
    return used.flatMap(([iri, { literals, resources }]) => {
      if (!kinds.isLogicalProperty(iri) || kinds.is(iri, "annotationProperty")) return [];
      if (literals && !kinds.is(iri, "dataProperty")) return [`the object property <${iri}> has literals as values`];
      return resources && !kinds.is(iri, "objectProperty")
        ? [`the data property <${iri}> has individuals as values`]
        : [];
    });
  }

  private isOpen(node: string): boolean {
    const isKnown = this.kinds.isLogicalProperty(node) || this.kinds.is(node, "annotationProperty");
    return !isKnown && !isBlank(node) && !isLiteral(node) && !isReserved(node);
  }

  private settle(clues: Clue[]): void {
    for (const [property, kind] of clues) {
      if (!kind || !this.isOpen(property)) continue;
      this.kinds.add(property, kind);
      for (const other of this.links.get(property) ?? []) clues.push([other, kind]);
    }
  }
}
