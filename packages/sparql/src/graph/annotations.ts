import { encodeLiteral } from "@tyto/datatypes";
import { type Node, Sort, sortOf } from "@tyto/dlp";
import { groupBy, type Ontology, type Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { Snapshot } from "@tyto/store";
import type { Pair } from "../schema/schema.ts";
import { areSame, identityOf } from "../solutions.ts";

interface Index {
  readonly pairs: readonly Pair[];
  readonly bySubject: ReadonlyMap<Node, readonly Pair[]>;
}

/** Reading a program's axioms takes long, and all queries on one ontology can share it. */
const indexes = new WeakMap<Ontology, ReadonlyMap<string, Index>>();

async function indexesOf(ontology: Ontology): Promise<ReadonlyMap<string, Index>> {
  const axioms = ontology.programs.length > 0 ? await ontology.axioms() : [];
  const assertions = axioms.filter((axiom) => axiom.kind === "annotationAssertion");
  return new Map(
    [...groupBy(assertions, ({ property }) => property)].map(([property, all]) => {
      const pairs = all.map(
        ({ subject, value }): Pair => [subject, typeof value === "string" ? value : encodeLiteral(value)],
      );
      return [property, { pairs, bySubject: groupBy(pairs, ([subject]) => subject) }];
    }),
  );
}

/** What the databases, the documents and the programs say beside the logic. Nothing follows from it. */
export class Annotations {
  /** Those that are in use. */
  readonly properties: ReadonlySet<string>;

  private constructor(
    private readonly reasoner: Reasoner,
    private readonly ofPrograms: ReadonlyMap<string, Index>,
    private readonly limits: Limits,
  ) {
    const stored = reasoner.snapshots.flatMap((snapshot) => snapshot.predicates()).filter(({ arity }) => arity === 2);
    const used = [...stored.map(({ name }) => name), ...ofPrograms.keys()];
    this.properties = new Set(used.filter((iri) => reasoner.vocabulary.isAnnotation(iri)));
  }

  static async of(reasoner: Reasoner, limits: Limits): Promise<Annotations> {
    const { ontology } = reasoner;
    const ofPrograms = indexes.get(ontology) ?? (await indexesOf(ontology));
    indexes.set(ontology, ofPrograms);
    return new Annotations(reasoner, ofPrograms, limits);
  }

  /** Each pair once, though an ontology's labels are often both compiled and loaded. */
  *pairs(property: string, subject?: Node, object?: Node): Iterable<Pair> {
    const seen = new Set<string>();
    const stored = this.reasoner.snapshots.map((snapshot) => this.stored(snapshot, property, subject, object));
    const index = this.ofPrograms.get(property);
    for (const source of [(subject ? index?.bySubject.get(subject) : index?.pairs) ?? [], ...stored]) {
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
