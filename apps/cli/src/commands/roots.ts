import type { Coherence } from "@tyto/explain";
import { displayNames, Names, type Reasoner } from "@tyto/knowledge";

const ROOTS_SHOWN = 25;

export function describeRoots({ unsatisfiable, roots }: Coherence, reasoner: Reasoner): string {
  const iris = roots.slice(0, ROOTS_SHOWN).map(({ value }) => value);
  const names = new Names(reasoner.vocabulary);
  const lines = [...displayNames(iris, reasoner)].map(([iri, name]) =>
    names.short(iri) === name ? name : `${name}  ${names.short(iri)}`,
  );
  if (roots.length > iris.length) lines.push(`and ${roots.length - iris.length} more`);
  const count = unsatisfiable.length === 1 ? "1 class is" : `${unsatisfiable.length} classes are`;
  const heading = roots.length === 1 ? "The root is" : `The ${roots.length} roots are`;
  const advice = "run `tyto explain` on the same files, with --class and a root, to see why";
  return `${count} unsatisfiable. ${heading}:\n${lines.map((line) => `  ${line}\n`).join("")}${advice}`;
}
