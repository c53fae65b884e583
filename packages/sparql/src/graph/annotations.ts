import { encodeLiteral } from "@tyto/datatypes";
import { type Node, Sort, sortOf } from "@tyto/dlp";
import type { Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { Snapshot } from "@tyto/store";
import { areSame, identityOf } from "../solutions.ts";

export type Pair = readonly [subject: Node, object: Node];

/** What the databases, the documents and the programs say beside the logic. Nothing follows from it. */
export class Annotations {
  private constructor(
    private readonly reasoner: Reasoner,
    private readonly ofPrograms: ReadonlyMap<string, readonly Pair[]>,
    private readonly limits: Limits,
  ) {}

  static async of(reasoner: Reasoner, limits: Limits): Promise<Annotations> {
    const ofPrograms = new Map<string, Pair[]>();
    for (const axiom of reasoner.ontology.programs.length > 0 ? await reasoner.ontology.axioms() : []) {
      if (axiom.kind !== "annotationAssertion") continue;
      const { property, subject, value } = axiom;
      if (!ofPrograms.has(property)) ofPrograms.set(property, []);
      ofPrograms.get(property)?.push([subject, typeof value === "string" ? value : encodeLiteral(value)]);
    }
    return new Annotations(reasoner, ofPrograms, limits);
  }

  /** Those that are in use. */
  properties(): string[] {
    const { snapshots, vocabulary } = this.reasoner;
    const stored = snapshots.flatMap((snapshot) => snapshot.predicates()).filter(({ arity }) => arity === 2);
    const used = new Set([...stored.map(({ name }) => name), ...this.ofPrograms.keys()]);
    return [...used].filter((iri) => vocabulary.isAnnotation(iri));
  }

  /** Each pair once, though an ontology's labels are often both compiled and loaded. */
  *pairs(property: string, subject?: Node, object?: Node): Iterable<Pair> {
    const seen = new Set<string>();
    const stored = this.reasoner.snapshots.map((snapshot) => this.stored(snapshot, property, subject, object));
    for (const source of [this.ofPrograms.get(property) ?? [], ...stored]) {
      for (const pair of source) {
        if ((subject ?? pair[0]) !== pair[0] || !areSame(object ?? pair[1], pair[1])) continue;
        const key = `${pair[0]} ${identityOf(pair[1])}`;
        if (!seen.has(key)) yield pair;
        seen.add(key);
      }
    }
  }

  private *stored(snapshot: Snapshot, property: string, subject?: Node, object?: Node): Iterable<Pair> {
    const predicate = snapshot.predicates().find(({ name, arity }) => name === property && arity === 2);
    if (!predicate) return;
    const key = subject ?? object;
    const batches =
      key === undefined
        ? snapshot.scan(predicate)
        : snapshot.probe(predicate, subject === undefined ? 1 : 0, Int32Array.of(snapshot.idOf(key)));
    for (const ids of batches) {
      this.limits.checkpoint();
      const nodes = snapshot.nodesOf(ids);
      for (let at = 0; at < ids.length; at += 2) {
        const isValue = sortOf(ids[at + 1]) === Sort.literal;
        yield [nodes[at], isValue ? snapshot.spellings(property, ids[at], ids[at + 1])[0] : nodes[at + 1]];
      }
    }
  }
}
