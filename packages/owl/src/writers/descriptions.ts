import type { Iri } from "../model.ts";
import { longName } from "../rdf/terms.ts";

/** A term (an IRI, `_:label` or an encoded literal), a blank node that is written in place, or a list. */
export type RdfNode = string | Anonymous | readonly RdfNode[];
export type Property = readonly [predicate: Iri, object: RdfNode];

export interface Anonymous {
  readonly properties: readonly Property[];
}

/** What is said of one subject. Without a subject it is of a blank node that nothing refers to. */
export interface Description extends Anonymous {
  readonly subject?: string;
}

export const isList = (node: RdfNode): node is readonly RdfNode[] => Array.isArray(node);

const terms = new Map<string, Iri>();

/** The IRI of a term of the language, such as `owl:onProperty`. */
export function term(name: string): Iri {
  const iri = terms.get(name) ?? longName(name);
  terms.set(name, iri);
  return iri;
}

/** A blank node of a type, with properties by their prefixed names. */
export function typed(type: string, properties: Readonly<Record<string, RdfNode>>): Anonymous {
  const own = Object.entries(properties).map(([name, object]): Property => [term(name), object]);
  return { properties: [[term("rdf:type"), term(type)], ...own] };
}

/** Gathers triples by their subjects, in the order in which those first come. */
export class Descriptions {
  private readonly bySubject = new Map<string | Anonymous, Property[]>();
  private labels = 0;

  add(subject: RdfNode, predicate: Iri, object: RdfNode): void {
    const key = isList(subject) ? this.named(subject) : subject;
    const property: Property = [predicate, object];
    if (this.bySubject.get(key)?.push(property)) return;
    this.bySubject.set(key, typeof key === "string" ? [property] : [...key.properties, property]);
  }

  /** Adds a blank node that nothing refers to. */
  addAlone(node: Anonymous): void {
    this.bySubject.set(node, [...node.properties]);
  }

  /** A term for a node, so that it can be referred to twice. */
  named(node: RdfNode): string {
    if (typeof node === "string") return node;
    if (isList(node) && node.length === 0) return term("rdf:nil");
    const label = this.freshLabel();
    const properties: readonly Property[] = isList(node)
      ? [
          [term("rdf:first"), node[0]],
          [term("rdf:rest"), node.slice(1)],
        ]
      : node.properties;
    this.bySubject.set(label, [...properties]);
    return label;
  }

  freshLabel(): string {
    return `_:n${++this.labels}`;
  }

  *[Symbol.iterator](): Generator<Description> {
    for (const [key, properties] of this.bySubject) {
      const seen = new Set<string>();
      const isNew = ([predicate, object]: Property): boolean =>
        typeof object !== "string" || seen.size < seen.add(`${predicate} ${object}`).size;
      yield { subject: typeof key === "string" ? key : undefined, properties: properties.filter(isNew) };
    }
  }
}
