import { encodeLiteral, XSD } from "@tyto/datatypes";
import { resolve } from "relative-to-absolute-iri";
import { isAbsolute, type PatternTerm, type QueryContext } from "../plain.ts";
import type { Definition, Iri, Path, Statement, Term, Triple } from "./tree.ts";

/** A triple whose predicate may be a property path. */
export type Edge = readonly [
  subject: PatternTerm,
  predicate: PatternTerm | Extract<Path, { type: "path" }>,
  object: PatternTerm,
];

/** Reads terms under the prefixes and the base that are in force. */
export class TermReader {
  base: string | undefined;
  private readonly prefixes: Map<string, string>;

  /** @param complete Gives the IRI for a local name: a relative IRI without a base, or `:name` without that prefix. */
  constructor(
    context: QueryContext,
    private readonly complete: (local: string, base?: string) => string = (local) => local,
  ) {
    this.prefixes = new Map(Object.entries(context.prefixes));
    this.base = context.base;
  }

  define(definitions: readonly Definition[]): void {
    for (const definition of definitions) {
      const iri = this.resolved(definition.value.value);
      if (definition.subType === "prefix") this.prefixes.set(definition.key, iri);
      else this.base = isAbsolute(iri) ? iri : undefined;
    }
  }

  /** Without the abbreviations: brackets and lists become triples about their blank nodes. */
  edges(statements: readonly Statement[], edges: Edge[] = []): Edge[] {
    const end = (node: Triple["object"]): PatternTerm => {
      if (node.type === "term") return this.term(node);
      this.edges(node.triples, edges);
      return this.term(node.identifier);
    };
    for (const statement of statements) {
      if (statement.type === "tripleCollection") {
        end(statement);
      } else {
        const { subject, predicate, object } = statement;
        edges.push([end(subject), predicate.type === "term" ? this.term(predicate) : predicate, end(object)]);
      }
    }
    return edges;
  }

  term(term: Term): PatternTerm {
    if (term.subType === "variable") return `?${term.value}`;
    if (term.subType === "blankNode") return `_:${term.label}`;
    if (term.subType === "namedNode") return this.iri(term);
    const { value: lexical, langOrIri: tag } = term;
    const datatype = typeof tag === "object" ? this.iri(tag) : `${XSD}string`;
    return encodeLiteral({ lexical, datatype, language: typeof tag === "string" ? tag.toLowerCase() : undefined });
  }

  iri(iri: Iri): string {
    const written =
      "prefix" in iri ? this.prefixes.get(iri.prefix) + iri.value.replace(/\\(.)/g, "$1") : this.resolved(iri.value);
    return isAbsolute(written) ? written : this.complete(written, this.base);
  }

  private resolved(iri: string): string {
    return this.base === undefined || isAbsolute(iri) ? iri : resolve(iri, this.base);
  }
}
