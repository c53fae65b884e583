import { Dice } from "./dice.ts";
import { individual, ontologyOf, TYPE, term, type Workload } from "./workload.ts";

const CLASSES_PER_MODULE = 40;
const AXIOMS_PER_CLASS = 2;

/**
 * An ontology of about `axioms` axioms to compile. Each module has a tree of classes and three properties, with
 * existential, universal and covering axioms over them; one filler in ten comes from an earlier module.
 * The data is one member each of the first classes, by whose types two programs can be compared.
 */
export function modular(axioms: number, seed: number): Workload {
  const dice = new Dice(seed);
  const lines: string[] = [];
  for (let module = 0; lines.length < axioms; module++) {
    const role = (): string => `:r${module}_${dice.below(3)}`;
    lines.push(`SubObjectPropertyOf(:r${module}_1 :r${module}_0)`);
    for (let at = 1; at < CLASSES_PER_MODULE; at++) {
      const name = `:C${module}_${at}`;
      const earlier = (): string => `:C${module}_${dice.below(at)}`;
      const filler = (): string =>
        `:C${module > 0 && dice.oneIn(10) ? dice.below(module) : module}_${dice.below(CLASSES_PER_MODULE)}`;
      const some = (): string => `SubClassOf(${name} ObjectSomeValuesFrom(${role()} ${filler()}))`;
      const shapes: (() => string)[] = [
        some,
        some,
        () => `SubClassOf(ObjectIntersectionOf(${earlier()} ObjectSomeValuesFrom(${role()} ${filler()})) ${name})`,
        () => `SubClassOf(${name} ObjectAllValuesFrom(${role()} ${filler()}))`,
        () => `SubClassOf(${name} ObjectUnionOf(${earlier()} ${earlier()}))`,
      ];
      lines.push(`SubClassOf(${name} ${earlier()})`);
      for (let made = 1; made < AXIOMS_PER_CLASS; made++) lines.push(dice.pick(shapes)());
    }
  }
  const classes = [...new Set(lines.join(" ").match(/C\d+_\d+/g))];
  return {
    ontology: ontologyOf(lines.join("\n")),
    queries: {},
    generate(size, _seed, sink): void {
      for (const name of classes.slice(0, size)) sink.fact(individual("member", name), TYPE, term(name));
    },
  };
}
