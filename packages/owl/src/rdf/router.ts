import { RDF } from "@tyto/datatypes";
import type { Document, Sink } from "../documents/document.ts";
import type { Kinds } from "../documents/kinds.ts";
import type { Iri } from "../model.ts";
import { isBlank } from "../vocabulary.ts";
import { builtInAssertion } from "./assertions.ts";
import { Graph } from "./graph.ts";
import { isLiteral, isReserved, RDF_TYPE, shortName } from "./terms.ts";

/** How the data uses a property. */
export interface Usage {
  readonly reserved: boolean;
  literals: boolean;
  resources: boolean;
  /** Some triple of it has gone to the sink. */
  streamed: boolean;
}

type Fact = readonly [subject: string, predicate: Iri, object: string, usage: Usage];

/** The triples at the start of each document that wait; an ontology's header is among them. */
const OPENING = 20_000;
/** A triple waits until at least this many others have joined it. */
const WINDOW = 30_000;

/** Triples that show their subject to be an annotated statement, and say nothing else. */
const REIFYING = new Set([
  "owl:Axiom",
  "owl:Annotation",
  "owl:annotatedSource",
  "owl:annotatedProperty",
  "owl:annotatedTarget",
  "rdf:reifies",
]);

/**
 * Sends each triple its way: facts to the sink, schema-shaped triples to the graph.
 *
 * `x rdfs:comment "…"` looks like a fact even where a later triple shows `x` to be an ontology header, an axiom or a
 * restriction. So facts about blank nodes, and those that open a document, wait in a window of bounded size.
 */
export class Router {
  readonly graph = new Graph();
  readonly usage = new Map<Iri, Usage>();
  /** Blank nodes that an annotated axiom repeats. */
  readonly quoted: string[] = [];
  /** Nodes that are parts of an ontology, and no individuals. */
  private readonly structure = new Set<string>();
  /** Facts about named parts. They stand only if their property proves to be no annotation. */
  private readonly doubtful: Fact[] = [];
  private older: Fact[] = [];
  private newer: Fact[] = [];
  private opening = 0;

  constructor(
    private readonly sink: Sink,
    private readonly kinds: Kinds,
  ) {}

  startDocument(): void {
    this.opening = OPENING;
  }

  route(subject: string, predicate: Iri, object: string, document: Document): void {
    const usage = this.usage.get(predicate) ?? this.meet(predicate);
    if (usage.reserved && (predicate !== RDF_TYPE || isLiteral(object) || isBlank(object) || isReserved(object))) {
      this.routeReserved(subject, predicate, object, document);
    } else if (this.opening > 0 || isBlank(subject)) {
      this.opening--;
      this.wait([subject, predicate, object, usage]);
    } else {
      this.release(subject, predicate, object, usage);
    }
  }

  /** Empties the window, once all declarations are known. Returns the properties that prove to be annotations. */
  flush(): Iri[] {
    const waiting = [...this.older, ...this.newer];
    const annotations = this.undeclaredAnnotations(waiting);
    for (const fact of waiting) this.release(...fact);
    for (const [subject, predicate, object] of this.doubtful) {
      if (predicate === RDF_TYPE || this.kinds.isLogicalProperty(predicate))
        this.sink.triple(subject, predicate, object);
    }
    return annotations;
  }

  private meet(predicate: Iri): Usage {
    const usage = { reserved: isReserved(predicate), literals: false, resources: false, streamed: false };
    this.usage.set(predicate, usage);
    return usage;
  }

  private wait(fact: Fact): void {
    if (this.newer.push(fact) < WINDOW) return;
    for (const old of this.older) this.release(...old);
    [this.older, this.newer] = [this.newer, []];
  }

  private release(subject: string, predicate: Iri, object: string, usage: Usage): void {
    if (this.structure.size > 0 && this.structure.has(subject)) {
      if (!isBlank(subject)) this.doubtful.push([subject, predicate, object, usage]);
      return;
    }
    if (isLiteral(object)) usage.literals = true;
    else usage.resources = true;
    usage.streamed = true;
    this.sink.triple(subject, predicate, object);
  }

  /** An undeclared property that describes only classes and properties, as `dc:creator` often does, annotates them. */
  private undeclaredAnnotations(waiting: readonly Fact[]): Iri[] {
    const typed = new Set(waiting.filter(([, predicate]) => predicate === RDF_TYPE).map(([subject]) => subject));
    const onlyOnTerms = new Map<Iri, boolean>();
    for (const [subject, predicate, , usage] of waiting) {
      if (usage.streamed || onlyOnTerms.get(predicate) === false || this.structure.has(subject)) continue;
      const isTerm = this.kinds.has(subject) || (this.graph.describes(subject) && !this.isTypedByExpression(subject));
      onlyOnTerms.set(predicate, isTerm && !typed.has(subject));
    }
    const isUnknown = (iri: Iri): boolean => !this.kinds.has(iri) && !this.graph.describes(iri);
    return [...onlyOnTerms].filter(([iri, only]) => only && isUnknown(iri)).map(([iri]) => iri);
  }

  private isTypedByExpression(subject: string): boolean {
    return this.graph.peek(subject, "rdf:type").some(isBlank);
  }

  private routeReserved(subject: string, predicate: Iri, object: string, document: Document): void {
    const isType = predicate === RDF_TYPE;
    const name = shortName(isType ? object : predicate);
    const assertion = builtInAssertion(subject, predicate, object);
    if (assertion) this.sink.axiom(assertion);
    else if (isType && (name === "rdfs:Resource" || name === "rdf:List")) return;
    else if (REIFYING.has(name)) {
      this.structure.add(subject);
      if (isBlank(object)) this.quoted.push(object);
    } else if (document.header.triple(subject, predicate, object)) this.structure.add(subject);
    else {
      const mayBeIndividual = isType ? isBlank(object) : predicate.startsWith(RDF);
      if (name.startsWith("swrl:") || name.startsWith("owl:AllD") || (isBlank(subject) && !mayBeIndividual)) {
        this.structure.add(subject);
      }
      this.graph.add({ subject, predicate: isType ? "rdf:type" : name, object, file: document.file });
    }
  }
}
