import type { Document, Reading, ReadOptions } from "../documents/document.ts";
import { bare } from "../documents/gaps.ts";
import { Loader, type Witness } from "../documents/read.ts";
import type { Annotation, Axiom, Iri } from "../model.ts";
import { builtInAssertion, plainAssertion } from "../rdf/assertions.ts";
import type { Triple } from "../rdf/graph.ts";
import { DECLARING_TYPES, isLiteral, isReserved, longName, RDF_TYPE, shortName, verbOf } from "../rdf/terms.ts";
import type { Source } from "../sources/source.ts";
import { isBlank } from "../vocabulary.ts";
import type { AnnotatedAxiom, Ontology } from "./ontology.ts";
import { type Statement, Statements } from "./statements.ts";

export interface OntologyReading extends Reading {
  /** The given documents as one, under the name of the first that has a name. */
  readonly ontology: Ontology;
  /** The axioms of the files that they import. */
  readonly imported: readonly AnnotatedAxiom[];
}

/** Reads documents into memory, with all their annotations. */
export function readOntology(sources: readonly Source[], options: ReadOptions = {}): Promise<OntologyReading> {
  return new Collector(options).read(sources);
}

/** The main triples of the axioms that have a node of their own, which carries their annotations. */
const OWN_NODE = /^(owl:(members|distinctMembers|sourceIndividual)|a swrl:Imp)$/;
/** What says nothing by itself, and comes back when the axiom that it belongs to is written. */
const REWRITTEN = /^a (swrl:|owl:All|owl:Negative)/;

/** Whether a type says more than the axiom that it is read as: a deprecation, or a key that holds for blank nodes too. */
function saysMore(verb: string, axioms: readonly Axiom[]): boolean {
  if (verb === "a owl:InverseFunctionalProperty") return axioms.some(({ kind }) => kind === "hasKey");
  return verb.startsWith("a owl:Deprecated");
}

/** Ontologies declare terms of the language too, which ordinary reading passes over. */
function declarationsIn({ subject, predicate, object }: Triple): Axiom[] {
  const isDeclaring =
    predicate === "rdf:type" && !isBlank(subject) && /^owl:(Class|\w+Property)$/.test(shortName(object));
  const entity = isDeclaring && DECLARING_TYPES.get(shortName(object));
  return entity ? [{ kind: "declaration", entity, iri: subject }] : [];
}

class Collector implements Witness {
  private readonly loader: Loader;
  private readonly statements = new Statements((predicate) => this.isAnnotating(predicate));
  private readonly given: Document[] = [];
  private readonly importedFiles = new Set<string>();
  private readonly own: AnnotatedAxiom[] = [];
  private readonly imported: AnnotatedAxiom[] = [];
  /** Undefined is a gap. */
  private readonly outcomes = new Map<Triple, readonly Axiom[] | undefined>();
  private readonly rest = new Set<Statement>();

  constructor(options: ReadOptions) {
    this.loader = new Loader({ triple: () => {}, axiom: () => {} }, options, this);
  }

  async read(sources: readonly Source[]): Promise<OntologyReading> {
    const reading = await this.loader.read(sources);
    const { statements, given, loader } = this;
    statements.findReifiers();
    const annotations = given.flatMap((document) => this.annotationsOf(document));
    for (const statement of statements.all) {
      loader.progress.step();
      this.translate(statement);
    }
    const lost = this.lostAnnotations();
    if (lost.length > 0) {
      const { predicate, file } = lost[0];
      reading.warnings.push(
        `${lost.length} annotations stand on no axiom, entity or ontology and are left out, first <${predicate}> in ${file}`,
      );
    }

    const names = new Set(given.flatMap(({ header }) => header.names()).map(bare));
    const imports = new Set(given.flatMap(({ header }) => [...header.imported]));
    const header = given.find((document) => document.header.names().length > 0)?.header;
    const ontology: Ontology = {
      iri: header?.names().find((name) => name !== header.versionIri) ?? header?.versionIri,
      versionIri: header?.versionIri,
      imports: [...imports].filter((iri) => !names.has(bare(iri))),
      annotations,
      prefixes: reading.prefixes,
      axioms: this.own,
      triples: [...this.rest].map(({ subject, predicate, object }) => [subject, predicate, object]),
    };
    return { ...reading, ontology, imported: this.imported };
  }

  document(document: Document, isImported: boolean): void {
    if (isImported) this.importedFiles.add(document.file);
    else this.given.push(document);
  }

  triple(subject: string, predicate: Iri, object: string, { file }: Document): void {
    this.statements.add({ subject, predicate, object, file });
  }

  axiom(axiom: Axiom, annotations: readonly Annotation[], { file }: Pick<Document, "file">): void {
    (this.importedFiles.has(file) ? this.imported : this.own).push(
      annotations.length > 0 ? { ...axiom, annotations } : axiom,
    );
  }

  mapped(triple: Triple, axioms: readonly Axiom[] | undefined): void {
    const { subject, predicate, object } = triple;
    const isWritten = this.loader.router.graph.find(subject, predicate, object) === triple;
    if (isWritten) this.outcomes.set(triple, axioms?.length === 0 ? declarationsIn(triple) : axioms);
    else for (const axiom of axioms ?? []) this.axiom(axiom, [], triple);
  }

  fact(triple: Triple): void {
    this.mapped(triple, [plainAssertion(triple.subject, longName(triple.predicate), triple.object, false)]);
  }

  private isAnnotating(predicate: Iri): boolean {
    return !isReserved(predicate) || this.loader.kinds.isAnnotationProperty(predicate);
  }

  /** A fact about the ontology's own IRI stays a fact, as in ordinary reading. */
  private annotationsOf({ header }: Document): Annotation[] {
    const nodes = [...header.nodes].filter((node) => !header.imported.has(node));
    const isFact = (node: string, { property }: Annotation): boolean =>
      !isBlank(node) && this.loader.kinds.isLogicalProperty(property);
    const inRdf = nodes.flatMap((node) => this.statements.annotationsOn(node).filter((one) => !isFact(node, one)));
    return [...header.annotations, ...inRdf];
  }

  private translate(statement: Statement): void {
    const { subject, predicate, object } = statement;
    const held = this.loader.router.graph.find(subject, shortName(predicate), object);
    if (held && !this.outcomes.has(held)) return;
    const axioms = held ? this.outcomes.get(held) : this.assertionsIn(statement);
    if (held) this.outcomes.delete(held);
    const verb = verbOf(predicate, object);
    if (axioms && axioms.length > 0) {
      const lists = OWN_NODE.test(verb)
        ? [this.statements.annotationsOn(subject)]
        : this.statements.annotationsOf(statement);
      for (const annotations of lists.length > 0 ? lists : [[]])
        for (const axiom of axioms) this.axiom(axiom, annotations, statement);
    }
    const saysNothing = axioms?.length === 0 && held && !isBlank(subject) && !REWRITTEN.test(verb);
    const isLeft = !axioms || saysNothing || (axioms.length > 0 && saysMore(verb, axioms));
    if (!isLeft || this.importedFiles.has(statement.file)) return;
    for (const part of this.statements.closureOf(statement)) this.rest.add(part);
  }

  /** For a triple that is no part of the schema. */
  private assertionsIn({ subject, predicate, object }: Statement): Axiom[] {
    const { kinds, router } = this.loader;
    const builtIn = builtInAssertion(subject, predicate, object);
    if (builtIn) return [builtIn];
    const isType = predicate === RDF_TYPE && !isLiteral(object) && !isBlank(object) && !isReserved(object);
    if (!isType && !this.isAnnotating(predicate)) return [];
    if (router.structure.has(subject) && (isBlank(subject) || !(isType || kinds.isLogicalProperty(predicate))))
      return [];
    return [plainAssertion(subject, predicate, object, kinds.isAnnotationProperty(predicate))];
  }

  /** Such as a comment on a restriction, which OWL has no place for. */
  private lostAnnotations(): Statement[] {
    const { statements, loader, importedFiles, rest } = this;
    return statements.all.filter(
      (one) =>
        this.isAnnotating(one.predicate) &&
        loader.router.structure.has(one.subject) &&
        !(statements.taken.has(one) || rest.has(one) || importedFiles.has(one.file)),
    );
  }
}
