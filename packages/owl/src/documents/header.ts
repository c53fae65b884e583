import type { Annotation, Iri } from "../model.ts";
import { isLiteral, verbOf } from "../rdf/terms.ts";
import { isBlank } from "../vocabulary.ts";

/** What a document says that it is, and what it imports. */
export class Header {
  readonly imported = new Set<Iri>();
  /** Filled only where they are kept, and not from RDF. */
  readonly annotations: Annotation[] = [];
  /** The nodes that RDF gives the type `owl:Ontology`. */
  readonly nodes = new Set<string>();
  versionIri: Iri | undefined;
  private readonly ontologies: Iri[] = [];

  ontology(iri: Iri): void {
    if (!isBlank(iri)) this.ontologies.push(iri);
  }

  version(iri: Iri): void {
    if (isBlank(iri) || isLiteral(iri)) return;
    this.versionIri ??= iri;
    this.ontology(iri);
  }

  /** Takes a triple if it belongs to the header. */
  triple(subject: string, predicate: Iri, object: string): boolean {
    const verb = verbOf(predicate, object);
    if (verb === "a owl:Ontology") {
      this.nodes.add(subject);
      this.ontology(subject);
    } else if (verb === "owl:versionIRI") this.version(object);
    else if (verb === "owl:imports" && !isLiteral(object) && !isBlank(object)) this.imported.add(object);
    else return false;
    return true;
  }

  /** OWL 1 documents also give the type `owl:Ontology` to what they import. */
  names(): Iri[] {
    return this.ontologies.filter((iri) => !this.imported.has(iri));
  }
}
