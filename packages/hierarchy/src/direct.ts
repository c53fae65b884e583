import type { Node } from "@tyto/dlp";
import { type FactKind, groupBy, instances, materialize, RDF_TYPE, type Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { ClassExpression } from "@tyto/owl";
import type { Graph, Row, Table, Triple } from "@tyto/results";
import { directSuperclasses, hierarchyOf } from "./classify.ts";
import { positionOf } from "./position.ts";

/** The instances of an expression that are in none of its strict subclasses, in `?x`. */
export async function directInstances(reasoner: Reasoner, expression: ClassExpression, limits: Limits): Promise<Table> {
  const position = await positionOf(reasoner, expression, limits);
  const indirect = new Set<Node>();
  for (const iri of position.subclasses(true)) {
    for (const member of await membersOf(iri, reasoner, limits)) indirect.add(member);
  }
  const all = await instances(reasoner, expression, limits);
  async function* rows(): AsyncIterable<Row[]> {
    for await (const batch of all.rows) yield batch.filter(([member = ""]) => !indirect.has(member));
  }
  return { kind: "solutions", variables: all.variables, rows: rows(), gaps: [...position.gaps, ...all.gaps] };
}

/** `materialize`, but of an individual's types only the most specific. */
export function materializeDirect(reasoner: Reasoner, { only }: { readonly only?: FactKind }, limits: Limits): Graph {
  if (only && only !== "types") return materialize(reasoner, { only }, limits);
  const types = directTypes(reasoner, limits);
  async function* triples(): AsyncIterable<readonly Triple[]> {
    yield* types;
    if (only) return;
    for (const kind of ["properties", "same"] as const) yield* materialize(reasoner, { only: kind }, limits).triples;
  }
  return { kind: "triples", triples: triples(), gaps: reasoner.theory.gaps };
}

/** A member of a strict subclass is a member of a direct one, so each class is compared with those alone. */
function directTypes(reasoner: Reasoner, limits: Limits): AsyncIterable<Triple[]> {
  const hierarchy = hierarchyOf(reasoner, limits);
  async function* batches(): AsyncIterable<Triple[]> {
    const members = new Map<string, Node[]>();
    for await (const batch of materialize(reasoner, { only: "types" }, limits).triples) {
      for (const [member, , iri] of batch) {
        const known = members.get(iri);
        if (known) known.push(member);
        else members.set(iri, [member]);
      }
    }
    const links = [...members.keys()].flatMap((sub) =>
      directSuperclasses(sub, hierarchy).flatMap((sup) => (hierarchy.get(sup)?.has(sub) ? [] : [{ sub, sup }])),
    );
    const below = groupBy(links, ({ sup }) => sup);
    for (const [iri, all] of members) {
      limits.checkpoint();
      const indirect = new Set(below.get(iri)?.flatMap(({ sub }) => members.get(sub) ?? []));
      yield all.filter((member) => !indirect.has(member)).map((member) => [member, RDF_TYPE, iri]);
    }
  }
  return batches();
}

async function membersOf(iri: string, reasoner: Reasoner, limits: Limits): Promise<Node[]> {
  const members: Node[] = [];
  for await (const batch of (await instances(reasoner, { kind: "class", iri }, limits)).rows) {
    for (const [member = ""] of batch) members.push(member);
  }
  return members;
}
