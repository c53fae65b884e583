import { basename } from "node:path";
import { directSuperclasses, hierarchyOf } from "@tyto/hierarchy";
import { groupBy, instances, Labels, localName, Names, type Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { quoteName } from "@tyto/owl";
import type { Entry, Hierarchy, Outline } from "../page-model.ts";

const INDIVIDUALS_LISTED = 3000;
const COUNTING_MS = 500;

export function outline(reasoner: Reasoner): Outline {
  const { classes, properties } = reasoner.vocabulary;
  const individuals: string[] = [];
  for (const iri of reasoner.vocabulary.individuals()) if (individuals.push(iri) === INDIVIDUALS_LISTED) break;
  const labels = new Labels(reasoner).of([...classes, ...properties, ...individuals]);
  const names = new Names(reasoner.vocabulary);

  const entriesOf = (iris: readonly string[], areAll = true): Entry[] => {
    const spellingsOf = (iri: string): string[] => [...new Set([labels.get(iri) ?? localName(iri), localName(iri)])];
    const uses = groupBy(iris.flatMap(spellingsOf), (spelling) => spelling);
    return iris.map((iri) => {
      const [name, spellings] = [names.short(iri), spellingsOf(iri)];
      const own = areAll && spellings.find((spelling) => spelling !== "" && uses.get(spelling)?.length === 1);
      return { iri, name, word: own ? quoteName(own) : name, title: spellings[0] || name };
    });
  };
  const terms = entriesOf([...classes, ...properties]);
  return {
    files: (reasoner.recipe?.files ?? []).map((file) => basename(file)),
    classes: terms.slice(0, classes.size),
    properties: terms.slice(classes.size),
    individuals: entriesOf(individuals, individuals.length < INDIVIDUALS_LISTED),
  };
}

export function hierarchy(reasoner: Reasoner, limits: Limits): Hierarchy {
  const above = hierarchyOf(reasoner, limits);
  const classes = [...reasoner.vocabulary.classes];
  const positions = new Map(classes.map((iri, at) => [iri, at]));
  const parentsOf = (iri: string): number[] => {
    limits.checkpoint();
    const strict = directSuperclasses(iri, above).filter((parent) => !above.get(parent)?.has(iri));
    return strict.flatMap((parent) => positions.get(parent) ?? []);
  };
  return { classes, parents: classes.map((iri) => (above.has(iri) ? parentsOf(iri) : null)) };
}

export async function counts(classes: readonly string[], reasoner: Reasoner, limits: Limits): Promise<number[]> {
  const end = performance.now() + COUNTING_MS;
  const found: number[] = [];
  for (const iri of classes) {
    let count = 0;
    if (reasoner.vocabulary.classes.has(iri)) {
      for await (const batch of (await instances(reasoner, { kind: "class", iri }, limits)).rows) count += batch.length;
    }
    found.push(count);
    if (performance.now() > end) break;
  }
  return found;
}
