import type { BodyAtom, HeadAtom, RuleSet } from "@tyto/dlp";
import { groupBy } from "@tyto/knowledge";

/** The subclass links that stand in the rules as `B(x) :- A(x)`. They cost no classification, and are most of them. */
interface Told {
  readonly supers: ReadonlyMap<string, readonly string[]>;
  /** Each class that has a link, after its superclasses unless they are equivalent to it. */
  readonly order: ReadonlySet<string>;
}

const known = new WeakMap<RuleSet, Told>();

/**
 * What `find` gives for each of the classes. Where it gives nothing for a class, it is not asked about the subclasses:
 * so the types of an individual take a few queries, and not one for each class of the ontology.
 */
export function* topDown<Item>(
  classes: ReadonlySet<string>,
  rules: RuleSet,
  find: (iri: string) => Iterable<Item>,
): Iterable<Item> {
  const told = known.get(rules) ?? toldIn(rules);
  known.set(rules, told);
  const empty = new Set<string>();
  for (const iri of told.order) {
    let isEmpty = told.supers.get(iri)?.some((sup) => empty.has(sup)) ?? false;
    if (!isEmpty && classes.has(iri)) {
      isEmpty = true;
      for (const item of find(iri)) {
        isEmpty = false;
        yield item;
      }
    }
    if (isEmpty) empty.add(iri);
  }
  for (const iri of classes) if (!told.order.has(iri)) yield* find(iri);
}

function toldIn({ rules }: RuleSet): Told {
  const links = rules.flatMap(({ head, body }) => {
    const [sup, sub] = [head, body].map(membershipIn);
    return sup && sub && sup.variable === sub.variable ? { sub: sub.predicate, sup: sup.predicate } : [];
  });
  const supers = new Map([...groupBy(links, ({ sub }) => sub)].map(([sub, all]) => [sub, all.map(({ sup }) => sup)]));
  const [entered, order] = [new Set<string>(), new Set<string>()];
  const stack = [...supers.keys()].map((iri) => ({ iri, isDue: false }));
  for (let top = stack.pop(); top; top = stack.pop()) {
    if (top.isDue) order.add(top.iri);
    if (entered.has(top.iri)) continue;
    entered.add(top.iri);
    stack.push({ iri: top.iri, isDue: true });
    for (const iri of supers.get(top.iri) ?? []) stack.push({ iri, isDue: false });
  }
  return { supers, order };
}

function membershipIn(atoms: readonly (HeadAtom | BodyAtom)[]): { predicate: string; variable: string } | undefined {
  const [atom] = atoms;
  if (atoms.length !== 1 || atom.kind !== "predicate" || atom.terms.length !== 1) return undefined;
  return atom.terms[0].kind === "variable" ? { predicate: atom.predicate, variable: atom.terms[0].name } : undefined;
}
