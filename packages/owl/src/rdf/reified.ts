import { isBlank } from "../vocabulary.ts";
import type { Graph, Triple } from "./graph.ts";
import { shortName } from "./terms.ts";

const PARTS = ["owl:annotatedSource", "owl:annotatedProperty", "owl:annotatedTarget"];
const SYMMETRIC = /^owl:(equivalent(Class|Property)|disjointWith|propertyDisjointWith|inverseOf)$/;
const DIRECTED = /^(rdfs:(sub(Class|Property)Of|domain|range)|owl:(propertyChainAxiom|hasKey|disjointUnionOf))$/;

/** The schema triples that `owl:Axiom` nodes annotate. Such a node repeats a triple, and does not assert it. */
export class Reified {
  private readonly partial = new Map<string, (string | undefined)[]>();
  private readonly triples: Triple[] = [];

  add(node: string, verb: string, value: string, file: string, line?: number): void {
    if (!PARTS.includes(verb)) return;
    const parts = this.partial.get(node) ?? [undefined, undefined, undefined];
    parts[PARTS.indexOf(verb)] = value;
    const [subject, property, object] = parts;
    if (!subject || !property || !object) {
      this.partial.set(node, parts);
      return;
    }
    this.partial.delete(node);
    const predicate = shortName(property);
    if (SYMMETRIC.test(predicate) || DIRECTED.test(predicate))
      this.triples.push({ subject, predicate, object, file, line });
  }

  /** Those that no document states. Writers copy blank nodes, so any blank node matches any other. */
  unstated(graph: Graph): Triple[] {
    const isStated = (subject: string, predicate: string, object: string): boolean =>
      isBlank(subject) ||
      (isBlank(object)
        ? graph.peek(subject, predicate).some(isBlank)
        : graph.find(subject, predicate, object) !== undefined);
    return this.triples.filter(
      ({ subject, predicate, object }) =>
        !isStated(subject, predicate, object) && !(SYMMETRIC.test(predicate) && isStated(object, predicate, subject)),
    );
  }
}
