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
  private readonly index = new Map<string, Map<string, Map<string, Triple>>>();
  private readonly used = new Set<Triple>();
  private uses = 0;

  add(triple: Triple): void {
    const predicates = this.index.get(triple.subject) ?? new Map<string, Map<string, Triple>>();
    const objects = predicates.get(triple.predicate) ?? new Map<string, Triple>();
    if (objects.has(triple.object)) return;
    this.index.set(triple.subject, predicates.set(triple.predicate, objects.set(triple.object, triple)));
    this.triples.push(triple);
  }

  describes(subject: string): boolean {
    return this.index.has(subject);
  }

  has(subject: string, predicate: string): boolean {
    return this.index.get(subject)?.has(predicate) ?? false;
  }

  holds(subject: string, predicate: string, object: string): boolean {
    return this.index.get(subject)?.get(predicate)?.has(object) ?? false;
  }

  /** Looks without using. */
  peek(subject: string, predicate: string): string[] {
    return [...(this.index.get(subject)?.get(predicate)?.keys() ?? [])];
  }

  types(subject: string): string[] {
    return this.peek(subject, "rdf:type").map(shortName);
  }

  all(subject: string, predicate: string): string[] {
    const objects = this.index.get(subject)?.get(predicate);
    if (!objects) return [];
    for (const triple of objects.values()) {
      // Shared nodes are written out at each use, which can double the size at every level.
      enforce("sharing", ++this.uses / Math.max(this.triples.length, 2000), { file: triple.file });
      this.used.add(triple);
    }
    return [...objects.keys()];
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
      for (const objects of this.index.get(node)?.values() ?? []) {
        for (const triple of objects.values()) {
          this.used.add(triple);
          nodes.add(triple.object);
        }
      }
    }
  }
}
