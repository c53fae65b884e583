import type { Node } from "@tyto/dlp";
import { classAtom } from "@tyto/knowledge";
import { NOTHING, type ObjectProperty } from "@tyto/owl";
import { nameClasses } from "./classes.ts";
import { instanceOf, valued } from "./data-properties.ts";
import { edges } from "./object-properties.ts";
import type { End, Pair, Schema } from "./schema.ts";
import { type Supposition, Suppositions } from "./suppositions.ts";
import { Taxonomy } from "./taxonomy.ts";

/** Each property with the classes that whatever has a value of it is in. A range is the domain of the inverse. */
export async function domains(
  schema: Schema,
  objectProperties: ReadonlyMap<Node, ObjectProperty>,
  dataProperties: readonly string[],
  end: End,
): Promise<Pair[]> {
  const classes = nameClasses(schema.classesAt(end), "sup");
  if (classes.nameOf.size === 0 || objectProperties.size + dataProperties.length === 0) return [];
  const owners = nameClasses(new Map(dataProperties.map((property) => [property, valued(property)])), "sub");
  const supposed = new Suppositions(schema, await schema.extend(owners.axioms.concat(classes.axioms)), [
    ...[...objectProperties].map(([node, p]): [Node, Supposition] => [node, (a, b) => edges([p, a, b])]),
    ...[...owners.nameOf].map(([node, name]): [Node, Supposition] => [node, instanceOf(name)]),
  ]);

  // From the top down: a class is no domain unless each of its superclasses is one, so few have to be asked about.
  const taxonomy = !end.meanings && classes.nameOf.size > 1 ? await Taxonomy.of(schema) : undefined;
  const above = (name: string): Iterable<string> => (taxonomy ? (taxonomy.strictlyAbove(name) ?? [NOTHING]) : []);
  const depthOf = (name: string): number => taxonomy?.strictlyAbove(name)?.size ?? 0;
  const barren = new Set([NOTHING]);
  const pairs: Pair[] = [];
  for (const [node, name] of [...classes.nameOf].sort(([, one], [, other]) => depthOf(one) - depthOf(other))) {
    const isRuledOut = [name, ...above(name)].some((each) => barren.has(each));
    const found = isRuledOut ? [...supposed.impossible] : supposed.entailing((a) => [classAtom(name, a)]);
    if (found.length === supposed.impossible.size) barren.add(name);
    for (const property of found) pairs.push([property, node]);
  }
  return pairs;
}
