import { basename } from "node:path";
import { directSuperclasses, hierarchyOf } from "@tyto/hierarchy";
import { localName, Names, type Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { Counts, Entry, Outline } from "../page-model.ts";
import { labelsOf } from "./labels.ts";

const INDIVIDUALS_LISTED = 3000;

export async function outline(reasoner: Reasoner, limits: Limits): Promise<Outline> {
  const { classes, properties } = reasoner.vocabulary;
  const hierarchy = hierarchyOf(reasoner, limits);
  const individuals: string[] = [];
  for (const iri of reasoner.vocabulary.individuals()) if (individuals.push(iri) === INDIVIDUALS_LISTED) break;

  const labels = await labelsOf([...classes, ...properties], reasoner, limits);
  const names = new Names(reasoner.vocabulary);
  const bearers = new Map<string, number>();
  for (const local of [...classes, ...properties].map(localName)) bearers.set(local, (bearers.get(local) ?? 0) + 1);
  const entryOf = (iri: string): Entry => {
    const [name, local] = [names.short(iri), localName(iri)];
    // Whether an individual's local name is its alone would take a pass over the data to tell.
    const isEnough = bearers.get(local) === 1 && /^[\p{L}_][\p{L}\p{N}_-]*$/u.test(local);
    return { iri, name, word: isEnough ? local : name, label: labels.get(iri) };
  };
  return {
    files: (reasoner.recipe?.files ?? []).map((file) => basename(file)),
    classes: [...classes].map((iri) => ({
      ...entryOf(iri),
      parents: directSuperclasses(iri, hierarchy).filter((parent) => !hierarchy.get(parent)?.has(iri)),
      isSatisfiable: hierarchy.has(iri),
    })),
    properties: [...properties].map(entryOf),
    individuals: individuals.map(entryOf),
  };
}

/** Apart from the outline, since it derives every type of every individual. */
export function counts(reasoner: Reasoner, limits: Limits): Counts {
  const evaluator = reasoner.consistent(limits);
  const count = (predicate: string): number => {
    const body = [{ kind: "predicate", predicate, terms: [{ kind: "variable", name: "x" }] }] as const;
    return evaluator.answer({ variables: ["x"], body }, limits).count;
  };
  return Object.fromEntries([...reasoner.vocabulary.classes].map((iri) => [iri, count(iri)]));
}
