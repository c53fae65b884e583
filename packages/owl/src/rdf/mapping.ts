import { Unsupported } from "../comparisons.ts";
import type { Reading } from "../documents/document.ts";
import { TYPING_PROPERTY } from "../documents/gaps.ts";
import type { Kinds } from "../documents/kinds.ts";
import type { Axiom } from "../model.ts";
import { isBlank } from "../vocabulary.ts";
import { Axioms } from "./axioms.ts";
import { CONSTRUCTORS, Expressions } from "./expressions.ts";
import { type Graph, showNode, type Triple, Unmapped } from "./graph.ts";
import type { Router } from "./router.ts";
import { isReserved, RDF_TYPE } from "./terms.ts";

export interface Outcomes {
  /** What the main triple of an axiom came to; undefined for a gap. */
  mapped(triple: Triple, axioms: readonly Axiom[] | undefined): void;
  /** A part of a list that no axiom uses, which is data. */
  fact(triple: Triple): void;
  /** Called for each triple, and may throw. */
  step(): void;
  warn(message: string, topic: string): void;
}

/** Turns the triples that were held into axioms. Each ends as part of an axiom, as a fact or as a gap. */
export class Mapping {
  private readonly graph: Graph;
  private readonly read: Expressions;
  /** Nodes whose triples need no report of their own. */
  private readonly settled: string[];

  constructor(
    private readonly router: Router,
    private readonly kinds: Kinds,
    private readonly reading: Reading,
    private readonly outcomes: Outcomes,
  ) {
    this.graph = router.graph;
    this.read = new Expressions(this.graph, kinds);
    this.settled = [...router.quoted];
  }

  run(): void {
    this.mapAxioms();
    this.checkUnusedExpressions();
    this.defineHelpers();
    this.reportRest();
    for (const triple of this.router.reified.unstated(this.graph)) {
      this.gap(triple, "an owl:Axiom annotates this triple, but no document states it");
    }
    for (const message of this.graph.warnings) this.outcomes.warn(message, "list");
    for (const iri of this.read.guessed) {
      this.outcomes.warn(
        `nothing shows whether <${iri}> is an object or a data property; it is read as an object property`,
        "guess",
      );
    }
  }

  private mapAxioms(): void {
    const axioms = new Axioms(this.graph, this.kinds, this.read);
    for (const triple of this.graph.triples) {
      const { subject, predicate, object, file, line } = triple;
      if (predicate === "rdfs:subPropertyOf" && object === RDF_TYPE && !isBlank(subject) && !isReserved(subject)) {
        this.reading.gaps.push({ kind: TYPING_PROPERTY, subject, file, line });
        this.graph.use(triple);
        this.outcomes.mapped(triple, undefined);
      } else this.attempt(triple, () => axioms.of(triple));
    }
    this.graph.discard(this.settled.splice(0));
  }

  /** A well-formed expression that no axiom uses says nothing. */
  private checkUnusedExpressions(): void {
    for (const triple of this.graph.triples) {
      const { subject, predicate } = triple;
      if (this.graph.isUsed(triple) || !isBlank(subject)) continue;
      this.attempt(triple, () => {
        if (predicate === "owl:inverseOf") this.read.objectProperty(subject);
        else if (!CONSTRUCTORS.has(predicate)) return undefined;
        else if (this.read.isDataRange(subject)) this.read.dataRange(subject);
        else this.read.classExpression(subject);
        return this.graph.isUsed(triple) ? [] : undefined;
      });
    }
    this.graph.discard(this.settled.splice(0));
  }

  private defineHelpers(): void {
    for (const [node, helper] of this.read.helpers) {
      this.attempt(
        { subject: node, predicate: "owl:equivalentClass", object: node, file: this.read.place.file ?? "" },
        () =>
          this.read.classDefinitions(node).map((other) => ({ kind: "equivalentClasses", classes: [helper, other] })),
      );
    }
  }

  private reportRest(): void {
    for (const triple of this.graph.triples) {
      if (this.graph.isUsed(triple)) continue;
      if (triple.predicate === "rdf:first" || triple.predicate === "rdf:rest") this.outcomes.fact(triple);
      else this.gap(triple, "no OWL 2 axiom has this form");
    }
  }

  private attempt(triple: Triple, map: () => Axiom[] | undefined): void {
    this.outcomes.step();
    this.read.place = triple;
    let axioms: Axiom[] | undefined;
    try {
      axioms = map();
      if (!axioms) return;
    } catch (error) {
      if (!(error instanceof Unmapped || error instanceof Unsupported)) throw error;
      this.gap(triple, error.message);
      this.settled.push(triple.subject, triple.object);
    }
    this.graph.use(triple);
    if (axioms) this.outcomes.mapped(triple, axioms);
  }

  private gap(triple: Triple, cause: string): void {
    const { subject, predicate, object, file, line } = triple;
    const shown = `${showNode(subject)} ${predicate} ${showNode(object)}`;
    this.reading.gaps.push({ kind: "unmapped triple", subject: `${shown} in ${file}: ${cause}`, file, line });
    this.outcomes.mapped(triple, undefined);
  }
}
