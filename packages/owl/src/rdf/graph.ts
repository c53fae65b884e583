import { RDF } from "@tyto/datatypes";
import { enforce } from "../limits.ts";
import { isBlank } from "../vocabulary.ts";
import { isLiteral, shortName } from "./terms.ts";

export interface Triple {
  readonly subject: string;
  /** A prefixed name, such as `owl:onProperty`. */
  readonly predicate: string;
  readonly object: string;
  readonly file: string;
  readonly line?: number;
}

const NONE: readonly Triple[] = [];

/** Why some triples make no axiom. */
export class Unmapped extends Error {}

export function showNode(node: string): string {
  if (isBlank(node)) return "[]";
  if (isLiteral(node)) return JSON.stringify(node.slice(1, node.lastIndexOf('"')).slice(0, 60));
  return shortName(node) === node ? `<${node}>` : shortName(node);
}

/** The schema-shaped triples of all documents. It tracks which were used, so that none is passed over unseen. */
export class Graph {
  readonly triples: Triple[] = [];
  readonly warnings = new Set<string>();
  /** By predicate and subject. Most have one object, which needs no map of its own. */
  private readonly index = new Map<string, Map<string, Triple | Map<string, Triple>>>();
  private readonly used = new Set<Triple>();
  private uses = 0;

  add(triple: Triple): void {
    const { subject, predicate, object } = triple;
    if (!this.index.has(predicate)) this.index.set(predicate, new Map());
    const subjects = this.index.get(predicate);
    const others = subjects?.get(subject);
    if (others instanceof Map ? others.has(object) : others?.object === object) return;
    if (others instanceof Map) others.set(object, triple);
    else
      subjects?.set(
        subject,
        others ? new Map<string, Triple>().set(others.object, others).set(object, triple) : triple,
      );
    this.triples.push(triple);
  }

  describes(subject: string): boolean {
    return [...this.index.values()].some((subjects) => subjects.has(subject));
  }

  has(subject: string, predicate: string): boolean {
    return this.index.get(predicate)?.has(subject) ?? false;
  }

  find(subject: string, predicate: string, object: string): Triple | undefined {
    const found = this.index.get(predicate)?.get(subject);
    return found instanceof Map ? found.get(object) : found?.object === object ? found : undefined;
  }

  private matching(subject: string, predicate: string): readonly Triple[] {
    const found = this.index.get(predicate)?.get(subject);
    return found instanceof Map ? [...found.values()] : found ? [found] : NONE;
  }

  /** Looks without using. */
  peek(subject: string, predicate: string): string[] {
    return this.matching(subject, predicate).map(({ object }) => object);
  }

  types(subject: string): string[] {
    return this.peek(subject, "rdf:type").map(shortName);
  }

  all(subject: string, predicate: string): string[] {
    return this.matching(subject, predicate).map((triple) => {
      // Shared nodes are written out at each use, which can double the size at every level.
      enforce("sharing", ++this.uses / Math.max(this.triples.length, 2000), triple);
      this.used.add(triple);
      return triple.object;
    });
  }

  optional(subject: string, predicate: string): string | undefined {
    const objects = this.all(subject, predicate);
    if (objects.length > 1) throw new Unmapped(`more than one ${predicate}`);
    return objects[0];
  }

  one(subject: string, predicate: string): string {
    const object = this.optional(subject, predicate);
    if (object === undefined) throw new Unmapped(`${predicate} is missing`);
    return object;
  }

  list(head: string): string[] {
    const members: string[] = [];
    const seen = new Set<string>();
    for (let cell = head; shortName(cell) !== "rdf:nil"; cell = this.one(cell, "rdf:rest")) {
      if (seen.has(cell)) throw new Unmapped("a list runs in a circle");
      if (!this.has(cell, "rdf:first")) {
        // No other term of RDF's own vocabulary can end a list, so this one is a slip for `rdf:nil`.
        if (cell === head || !cell.startsWith(RDF)) throw new Unmapped(`${showNode(cell)} is not a list`);
        this.warnings.add(`a list ends in <${cell}>, which is read as rdf:nil`);
        break;
      }
      seen.add(cell);
      members.push(this.one(cell, "rdf:first"));
    }
    return members;
  }

  /** The members of a list as far as it is well formed, without using it. */
  peekList(head: string): string[] {
    const cells = new Set([head]);
    for (const cell of cells) for (const rest of this.peek(cell, "rdf:rest")) cells.add(rest);
    return [...cells].flatMap((cell) => this.peek(cell, "rdf:first"));
  }

  use(triple: Triple): void {
    this.used.add(triple);
  }

  isUsed(triple: Triple): boolean {
    return this.used.has(triple);
  }

  /** Marks as used all that hangs from these nodes by blank nodes. */
  discard(roots: Iterable<string>): void {
    const nodes = new Set(roots);
    for (const node of nodes) {
      if (!isBlank(node)) continue;
      for (const predicate of this.index.keys()) {
        for (const triple of this.matching(node, predicate)) {
          this.used.add(triple);
          nodes.add(triple.object);
        }
      }
    }
  }
}
