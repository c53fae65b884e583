import type { Document, Sink } from "../documents/document.ts";
import type { Kinds } from "../documents/kinds.ts";
import type { Iri } from "../model.ts";
import { RecentNames } from "../recent-names.ts";
import { isBlank } from "../vocabulary.ts";
import { builtInAssertion } from "./assertions.ts";
import { Graph } from "./graph.ts";
import { Reified } from "./reified.ts";
import { isHarmless, type Stray, strayOf } from "./strays.ts";
import { isLiteral, isReserved, RDF_TYPE, shortName, verbOf } from "./terms.ts";

/** How the data uses a property. */
export interface Usage {
  /** One string for all its triples, since V8 compares a string with itself for nothing. */
  readonly predicate: Iri;
  readonly reserved: boolean;
  readonly stray: Stray;
  literals: boolean;
  resources: boolean;
  /** Some triple of it has gone to the sink. */
  streamed: boolean;
}

type Fact = readonly [subject: string, predicate: Iri, object: string, usage: Usage];

/** How many facts at the start of a document wait until the end, and how many of all documents together. */
const OPENING = 20_000;
const ALL_OPENINGS = 200_000;
/** A later fact about a blank node waits until at least this many more have come. */
const WINDOW = 1000;

/** Triples that show their subject to be an annotated statement, and say nothing else. */
const REIFYING = new Set([
  "a owl:Axiom",
  "a owl:Annotation",
  "owl:annotatedSource",
  "owl:annotatedProperty",
  "owl:annotatedTarget",
  "rdf:reifies",
]);

/** A blank node is part of an axiom unless it only has a complex type or is the cell of a list. */
const MAY_BE_DATA = /^(a _:|rdf:)/;
/** A name may be punned, unless it is that of a rule or an axiom. */
const NEVER_DATA = /^a (swrl:|owl:All|owl:Negative)/;
const OF_TERMS = ["rdfs:subClassOf", "owl:equivalentClass", "rdfs:subPropertyOf", "rdfs:domain", "rdfs:range"];

/**
 * Sends each triple its way: facts to the sink, schema-shaped triples to the graph.
 *
 * `x rdfs:comment "…"` looks like a fact even where a later triple shows `x` to be an ontology header, an axiom or a
 * restriction. So the facts that open a document wait until the end, and later ones about blank nodes for a while.
 */
export class Router {
  readonly graph = new Graph();
  readonly usage = new Map<Iri, Usage>();
  /** Blank nodes that an annotated axiom repeats. */
  readonly quoted: string[] = [];
  readonly reified = new Reified();
  /** Nodes that are parts of an ontology, and no individuals. */
  readonly structure = new Set<string>();
  /** Facts about named parts. They stand only if their property proves to be no annotation. */
  private readonly doubtful: Fact[] = [];
  /** Names that the opening of a document uses as individuals. */
  private readonly individuals = new Set<string>();
  /** Annotation properties that were made up in a namespace of the language. */
  private readonly strays = new Set<Iri>();
  /** The graph holds one string for each node. */
  private readonly names = new RecentNames((name) => name);
  private readonly waiting: Fact[] = [];
  private older: Fact[] = [];
  private newer: Fact[] = [];
  private opening = 0;

  constructor(
    private readonly sink: Sink,
    private readonly kinds: Kinds,
  ) {}

  startDocument(): void {
    this.opening = Math.min(OPENING, ALL_OPENINGS - this.waiting.length - this.individuals.size);
  }

  route(subject: string, written: Iri, object: string, document: Document): void {
    const usage = this.usage.get(written) ?? this.meet(written);
    const { predicate } = usage;
    if (usage.reserved && !this.isPlain(subject, object, usage, document)) {
      this.routeReserved(subject, predicate, object, document);
    } else if (this.opening > 0) {
      this.opening--;
      this.waiting.push([subject, predicate, object, usage]);
    } else if (isBlank(subject)) {
      this.delay([subject, predicate, object, usage]);
    } else {
      this.release(subject, predicate, object, usage);
    }
  }

  /** Lets go of all that waits, once all declarations are known. Returns the properties that prove to be annotations. */
  flush(): Iri[] {
    const waiting = [...this.waiting, ...this.older, ...this.newer];
    const annotations = this.undeclaredAnnotations(waiting);
    for (const fact of waiting) this.release(...fact);
    for (const [subject, predicate, object] of this.doubtful) {
      if (predicate === RDF_TYPE || this.kinds.isLogicalProperty(predicate))
        this.sink.triple(subject, predicate, object);
    }
    return [...new Set([...annotations, ...this.strays])];
  }

  /** Whether a triple with a predicate of the language is a fact or an annotation all the same. */
  private isPlain(subject: string, object: string, { predicate, stray }: Usage, document: Document): boolean {
    if (predicate === RDF_TYPE) return !(isLiteral(object) || isBlank(object) || isReserved(object));
    if (!isHarmless(stray, isBlank(subject), object)) return false;
    if (!this.strays.has(predicate)) {
      const place = [document.file, document.line?.()].filter(Boolean).join(":");
      document.warn(
        `${place}: there is no ${shortName(predicate)} in the standard; it is read as an annotation`,
        "stray",
      );
    }
    this.strays.add(predicate);
    return true;
  }

  private meet(predicate: Iri): Usage {
    const reserved = isReserved(predicate);
    const usage: Usage = {
      predicate: predicate === RDF_TYPE ? RDF_TYPE : predicate,
      reserved,
      stray: reserved ? strayOf(predicate) : "no value",
      literals: false,
      resources: false,
      streamed: false,
    };
    this.usage.set(predicate, usage);
    return usage;
  }

  private delay(fact: Fact): void {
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
    const { graph, kinds, individuals } = this;
    for (const [subject, predicate] of waiting) if (predicate === RDF_TYPE) individuals.add(subject);
    const isTerm = (node: string): boolean => kinds.has(node) || OF_TERMS.some((verb) => graph.has(node, verb));
    const onlyOnTerms = new Map<Iri, boolean>();
    for (const [subject, predicate, , usage] of waiting) {
      if (usage.streamed || onlyOnTerms.get(predicate) === false || this.structure.has(subject)) continue;
      onlyOnTerms.set(predicate, isTerm(subject) && !individuals.has(subject));
    }
    return [...onlyOnTerms]
      .filter(([iri, only]) => only && !kinds.has(iri) && !graph.describes(iri))
      .map(([iri]) => iri);
  }

  private routeReserved(subject: string, predicate: Iri, object: string, document: Document): void {
    const assertion = builtInAssertion(subject, predicate, object);
    if (assertion) {
      if (this.opening-- > 0) this.individuals.add(subject);
      this.sink.axiom(assertion);
      return;
    }
    const verb = verbOf(predicate, object);
    if (verb === "a rdfs:Resource" || verb === "a rdf:List") return;
    if (REIFYING.has(verb)) {
      // A reifier with a name is an individual like any other.
      if (verb !== "rdf:reifies" || isBlank(subject)) this.structure.add(subject);
      this.reified.add(subject, verb, object, document.file, document.line?.());
      if (isBlank(object)) this.quoted.push(object);
    } else if (document.header.triple(subject, predicate, object)) {
      this.structure.add(subject);
    } else {
      const isStructure = isBlank(subject) ? !MAY_BE_DATA.test(verb) : NEVER_DATA.test(verb);
      if (isStructure) this.structure.add(subject);
      this.graph.add({
        subject: this.names.get(subject),
        predicate: shortName(predicate),
        object: this.names.get(object),
        file: document.file,
        line: document.line?.(),
      });
    }
  }
}
