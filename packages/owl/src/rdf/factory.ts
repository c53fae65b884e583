import type { DataFactory, Quad } from "@rdfjs/types";
import { encodeLiteral } from "@tyto/datatypes";
import { InputError, type Place } from "@tyto/limits";
import type { Document } from "../documents/document.ts";
import { enforce } from "../limits.ts";
import { detach, excerpt, plainLiteral } from "../spelling.ts";

/** As much of an RDF/JS term as the parsers use. */
class Term {
  constructor(
    readonly termType: string,
    readonly value: string,
    /** An IRI, `_:label` or an encoded literal. */
    readonly node: string = value,
  ) {}

  /** What n3 quotes in its messages. */
  get id(): string {
    return this.node;
  }

  equals(other?: Term | null): boolean {
    return this.termType === other?.termType && this.node === other.node;
  }
}

const DEFAULT_GRAPH = new Term("DefaultGraph", "");

/** Makes the parsers' terms straight in our encoding, with the blank nodes of this document. */
export function factoryFor(document: Document, place: () => Place): DataFactory {
  const literal = (lexical: string, tag?: string | Term | { language: string }): Term => {
    if (lexical.length > 1000) enforce("literal", lexical.length, place());
    if (!(tag instanceof Term)) {
      const language = typeof tag === "string" ? tag : tag?.language;
      if (language?.includes('"')) throw new InputError(`${excerpt(language)} is not a language tag`, place());
      return new Term("Literal", lexical, encodeLiteral(plainLiteral(lexical, language)));
    }
    if (tag.value.includes('"')) throw new InputError(`${excerpt(tag.value)} is not the IRI of a datatype`, place());
    return new Term("Literal", lexical, encodeLiteral({ lexical, datatype: tag.value }));
  };
  const factory = {
    literal,
    namedNode: (iri: string) => new Term("NamedNode", iri),
    blankNode: (label?: string) => {
      const node = label ? document.blanks.labelled(label) : document.blanks.fresh();
      return new Term("BlankNode", node.slice(2), node);
    },
    variable: (name: string) => {
      throw new InputError(`the variable ?${name} cannot stand in a document`, place());
    },
    defaultGraph: () => DEFAULT_GRAPH,
    quad: (subject: Term, predicate: Term, object: Term, graph: Term = DEFAULT_GRAPH) => ({
      termType: "Quad",
      subject,
      predicate,
      object,
      graph,
    }),
  };
  return factory as unknown as DataFactory;
}

/** Reports a quad that was made by `factoryFor`. All graphs are merged. */
export function report(quad: Quad, document: Document): void {
  const { subject, predicate, object } = quad;
  if (!(predicate instanceof Term && subject instanceof Term)) {
    document.gap("unmapped triple", `a triple term as a subject in ${document.file}`);
  } else if (object instanceof Term) {
    document.triple(detach(subject.node), detach(predicate.node), detach(object.node));
  } else if (predicate.node.endsWith("-rdf-syntax-ns#reifies")) {
    document.triple(detach(subject.node), predicate.node, '""');
  } else {
    document.gap("unmapped triple", `a triple term as a value of <${predicate.node}> in ${document.file}`);
  }
}
