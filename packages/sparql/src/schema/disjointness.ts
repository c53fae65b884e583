import { OWL } from "@tyto/datatypes";
import type { Node } from "@tyto/dlp";
import { groupBy } from "@tyto/knowledge";
import { type Classes, inclusions, nameClasses, swapped } from "./classes.ts";
import type { End, Pair, Pairs, Schema } from "./schema.ts";
import { type Supposition, Suppositions } from "./suppositions.ts";
import { Taxonomy } from "./taxonomy.ts";

const MOST_PAIRS = 1_000_000;

/** C and D are disjoint just when C ⊑ ¬D. One complement is cheap, but many would make any ontology hard. */
export async function disjointWith(schema: Schema, subject: End, object: End): Promise<Pairs> {
  const [subjects, objects] = [schema.classesAt(subject), schema.classesAt(object)];
  const complements = (classes: Classes): Classes =>
    new Map([...classes].map(([node, operand]) => [node, { kind: "not", operand }]));
  if (objects.size <= 1) return inclusions(schema, subjects, complements(objects));
  if (subjects.size <= 1) return swapped(await inclusions(schema, objects, complements(subjects)));
  if (subjects.size * objects.size > MOST_PAIRS) {
    schema.refuse(`${OWL}disjointWith`, "there are too many pairs of classes to try; name one end of owl:disjointWith");
  }
  const areDisjoint = await tryPairs(schema, subjects, objects);
  return function* (from, to) {
    for (const one of from ? [from] : subjects.keys()) {
      for (const other of to ? [to] : objects.keys()) {
        if (subjects.has(one) && objects.has(other) && areDisjoint(one, other)) yield [one, other];
      }
    }
  };
}

/** Supposes an individual in both classes of each pair. Subclasses inherit disjointness, so general pairs go first. */
async function tryPairs(schema: Schema, subjects: Classes, objects: Classes): Promise<(...pair: Pair) => boolean> {
  const { nameOf, helpers, axioms } = nameClasses(new Map([...subjects, ...objects]), "sub");
  const taxonomy = await Taxonomy.of(schema, helpers, axioms);
  const theory = await schema.extend(axioms);
  const pairOf = (...nodes: Node[]): Pair => nodes.map((node) => nameOf.get(node) as string) as [string, string];
  const keyOf = (one: string, other: string): string => (one < other ? `${one} ${other}` : `${other} ${one}`);
  const above = (name: string): string[] => [...(taxonomy.strictlyAbove(name) ?? [])];

  const all = [...subjects.keys()].flatMap((one) => [...objects.keys()].map((other) => pairOf(one, other)));
  const pairs = new Map(all.map((pair) => [keyOf(...pair), pair]));
  const levels = groupBy([...pairs.values()], ([one, other]) => above(one).length + above(other).length);
  const disjoint = new Set<string>();
  const isInherited = (one: string, other: string): boolean =>
    !taxonomy.strictlyAbove(one) || above(one).some((sup) => disjoint.has(keyOf(sup, other)));
  for (const [, level] of [...levels].sort(([one], [other]) => one - other)) {
    const open: [string, Supposition][] = [];
    for (const [one, other] of level) {
      schema.limits.checkpoint();
      if (isInherited(one, other) || isInherited(other, one)) disjoint.add(keyOf(one, other));
      else if (!taxonomy.contains(one, other) && !taxonomy.contains(other, one)) {
        open.push([keyOf(one, other), (a) => [one, other].map((name) => [name, a])]);
      }
    }
    for (const key of new Suppositions(schema, theory, open).impossible) disjoint.add(key);
  }
  return (...nodes) => disjoint.has(keyOf(...pairOf(...nodes)));
}
