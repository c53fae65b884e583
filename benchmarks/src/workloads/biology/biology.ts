import { Dice } from "../dice.ts";
import { ontologyOf } from "../workload.ts";
import { Branch, below, defined, some } from "./branch.ts";
import { type Chapter, EXTRAS, type Extra } from "./extras.ts";

const UPPER = `
SubClassOf(:Chemical :Continuant) SubClassOf(:Structure :Continuant) SubClassOf(:Regulation :Process)
DisjointClasses(:Chemical :Structure) DisjointClasses(:Continuant :Process)
TransitiveObjectProperty(:partOf)
SubObjectPropertyOf(:hasInput :hasParticipant) SubObjectPropertyOf(:hasOutput :hasParticipant)
SubObjectPropertyOf(:activates :regulates) SubObjectPropertyOf(:inhibits :regulates)
ObjectPropertyDomain(:hasParticipant :Process) ObjectPropertyRange(:hasParticipant :Continuant)
ObjectPropertyDomain(:occursIn :Process) ObjectPropertyRange(:occursIn :Structure)
ObjectPropertyRange(:regulates :Process)`
  .trim()
  .split(/(?<=\))\s+/);

/** Of each extra, a chapter has this many uses, among some 900 axioms. */
const USES = 2;

/**
 * An ontology in the style of the Gene Ontology, of just `axioms` logical axioms. It grows by chapters, each with a
 * branch of chemicals, one of structures and one of processes, which lean on each other and on earlier chapters. So a
 * class has about as many superclasses at every size, and ten times the axioms entail ten times the subsumptions.
 */
export function biology(axioms: number, extras: readonly Extra[], seed: number): string {
  const dice = new Dice(seed);
  const lines = [...UPPER, ...extras.flatMap((extra) => EXTRAS[extra].once)];
  const chapters: Chapter[] = [];
  while (lines.length < axioms) {
    const chapter = addChapter(chapters, dice, lines);
    // With dice of their own, the extras leave the plain axioms as they are.
    const extraDice = new Dice(seed + Math.imul(chapters.length, 0x2545f491));
    for (const extra of extras) {
      for (let use = 0; use < USES; use++)
        lines.push(...EXTRAS[extra].use(chapter, extraDice, `${chapters.length}_${use}`));
    }
  }
  return ontologyOf(lines.slice(0, axioms).join("\n"));
}

function addChapter(chapters: Chapter[], dice: Dice, lines: string[]): Chapter {
  const id = chapters.length;
  const chapter: Chapter = {
    chemicals: new Branch(`:Chemical${id}`),
    structures: new Branch(`:Structure${id}`),
    processes: new Branch(`:Process${id}`),
  };
  const { structures, processes } = chapter;
  const earlier = (): Chapter => (id > 0 ? dice.pick(chapters) : chapter);
  const source = (): Chapter => (dice.oneIn(4) ? earlier() : chapter);

  /** Each class has a parent, and often a second, which now and then lies in another chapter. */
  const grow = (kind: keyof Chapter, top: string, count: number, describe: (name: string) => void): void => {
    const branch = chapter[kind];
    lines.push(below(branch.add(), top));
    for (let made = 1; made < count; made++) {
      const parents = [branch.parent(dice)];
      if (dice.oneIn(3)) parents.push(branch.parent(dice));
      else if (branch.isPastTheTop && dice.oneIn(25)) parents.push(earlier()[kind].general(dice));
      const name = branch.add();
      for (const parent of new Set(parents)) lines.push(below(name, parent));
      if (branch.isPastTheTop) describe(name);
    }
  };
  const wholeOf = (kind: keyof Chapter): string =>
    dice.oneIn(6) ? earlier()[kind].general(dice) : chapter[kind].older(dice);

  grow("chemicals", ":Chemical", dice.between(50, 110), (name) => {
    if (dice.oneIn(6)) lines.push(below(name, some(":derivedFrom", wholeOf("chemicals"))));
  });
  grow("structures", ":Structure", dice.between(50, 110), (name) => {
    if (dice.oneIn(3)) lines.push(below(name, some(":partOf", wholeOf("structures"))));
    else if (dice.oneIn(10))
      lines.push(defined(`${name}Part`, structures.general(dice), some(":partOf", structures.older(dice))));
  });
  const differentia = (): string =>
    dice.oneIn(3)
      ? some(":occursIn", source().structures.any(dice))
      : some(dice.pick([":hasInput", ":hasOutput", ":hasParticipant"]), source().chemicals.any(dice));
  grow("processes", ":Process", dice.between(120, 260), (name) => {
    if (dice.oneIn(5)) lines.push(below(name, some(":partOf", wholeOf("processes"))));
    if (dice.oneIn(5)) lines.push(below(name, differentia()));
    if (dice.oneIn(6)) lines.push(defined(`${name}Kind`, processes.general(dice), differentia()));
    if (!dice.oneIn(8)) return;
    for (const role of dice.oneIn(2) ? ["regulates"] : ["regulates", "activates", "inhibits"]) {
      lines.push(defined(`${name}_${role}`, ":Regulation", some(`:${role}`, name)));
    }
  });
  chapters.push(chapter);
  return chapter;
}
