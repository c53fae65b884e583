import type { FactSource, StoredPredicate } from "@tyto/dlp";

/** The stored predicates of a source, by name. */
export interface Catalogue {
  /** How many facts there are in all, and at least one. */
  readonly facts: number;
  find(name: string, arity: number): StoredPredicate | undefined;
}

const catalogues = new WeakMap<readonly StoredPredicate[], Catalogue>();

export function catalogueOf(source: FactSource): Catalogue {
  const predicates = source.predicates();
  let catalogue = catalogues.get(predicates);
  if (!catalogue) {
    const byArity = [0, 1, 2].map(() => new Map<string, StoredPredicate>());
    for (const one of predicates) byArity[one.arity].set(one.name, one);
    const facts = predicates.reduce((sum, { count }) => sum + count, 1);
    catalogue = { facts, find: (name, arity) => byArity[arity]?.get(name) };
    catalogues.set(predicates, catalogue);
  }
  return catalogue;
}
