import type { Node } from "@tyto/dlp";
import type { ClassExpression, SchemaAxiom } from "@tyto/owl";
import { type End, named, type Pair, type Pairs, type Schema } from "./schema.ts";
import { Taxonomy } from "./taxonomy.ts";

export type Classes = ReadonlyMap<Node, ClassExpression>;

/** Classes under the names by which the reasoner knows them. */
export interface Naming {
  readonly nameOf: ReadonlyMap<Node, string>;
  readonly helpers: readonly string[];
  readonly axioms: readonly SchemaAxiom[];
}

/**
 * Gives each complex class a helper. Half of its definition will do, and is much easier to compile: E ⊑ F just when
 * H ⊑ G follows from H ⊑ E and F ⊑ G.
 */
export function nameClasses(classes: Classes, side: "sub" | "sup"): Naming {
  const nameOf = new Map<Node, string>();
  const helpers: string[] = [];
  const axioms: SchemaAxiom[] = [];
  for (const [node, expression] of classes) {
    const iri = expression.kind === "class" ? expression.iri : `_${side}${helpers.length}`;
    nameOf.set(node, iri);
    if (expression.kind === "class") continue;
    helpers.push(iri);
    const [sub, sup] = side === "sub" ? [named(iri), expression] : [expression, named(iri)];
    axioms.push({ kind: "subClassOf", sub, sup });
  }
  return { nameOf, helpers, axioms };
}

export async function inclusions(schema: Schema, subs: Classes, sups: Classes): Promise<Pairs> {
  const [lower, upper] = [nameClasses(subs, "sub"), nameClasses(sups, "sup")];
  const taxonomy = await Taxonomy.of(schema, lower.helpers.concat(upper.helpers), lower.axioms.concat(upper.axioms));
  const [subNodes, supNodes] = [lower, upper].map(nodesByName);
  return function* (subject, object): Iterable<Pair> {
    const sup = object && upper.nameOf.get(object);
    if (object && !sup) return;
    if (object && sup && !subject) {
      for (const iri of taxonomy.subclasses(sup)) for (const node of subNodes.get(iri) ?? []) yield [node, object];
      return;
    }
    for (const node of subject ? [subject] : subs.keys()) {
      const sub = lower.nameOf.get(node);
      if (!sub) continue;
      if (!object || !sup) {
        for (const iri of taxonomy.superclasses(sub)) for (const above of supNodes.get(iri) ?? []) yield [node, above];
      } else if (taxonomy.contains(sup, sub)) {
        yield [node, object];
      }
    }
  };
}

/** Two descriptions may come to one named class. */
function nodesByName({ nameOf }: Naming): Map<string, Node[]> {
  const nodes = new Map<string, Node[]>();
  for (const [node, name] of nameOf) nodes.set(name, [...(nodes.get(name) ?? []), node]);
  return nodes;
}

export function subClassOf(schema: Schema, subject: End, object: End): Promise<Pairs> {
  return inclusions(schema, schema.classesAt(subject), schema.classesAt(object));
}

export async function equivalentClass(schema: Schema, subject: End, object: End): Promise<Pairs> {
  const [up, down] = [await subClassOf(schema, subject, object), await subClassOf(schema, object, subject)];
  return function* (one, other) {
    // A class has far fewer superclasses than subclasses.
    for (const pair of one || !other ? up(one, other) : swapped(down)(one, other)) {
      if ([...up(...pair), ...swapped(down)(...pair)].length === 2) yield pair;
    }
  };
}

export function swapped(pairs: Pairs): Pairs {
  return function* (subject, object) {
    for (const [from, to] of pairs(object, subject)) yield [to, from];
  };
}
