import type { Dice } from "../dice.ts";

export const some = (role: string, filler: string): string => `ObjectSomeValuesFrom(${role} ${filler})`;
export const below = (sub: string, sup: string): string => `SubClassOf(${sub} ${sup})`;
export const defined = (name: string, genus: string, differentia: string): string =>
  `EquivalentClasses(${name} ObjectIntersectionOf(${genus} ${differentia}))`;

/** How many classes at the top of a branch are general: they say nothing of other branches, which refer to them. */
const TOP = 6;

/** The classes under one root, numbered as they are made. The later a class, the deeper it lies. */
export class Branch {
  #size = 0;

  constructor(private readonly stem: string) {}

  get isPastTheTop(): boolean {
    return this.#size > TOP;
  }

  add(): string {
    return this.#name(this.#size++);
  }

  /** For the next class. It puts the last ones about eight deep. */
  parent(dice: Dice): string {
    return this.#name(dice.between(Math.floor(this.#size * 0.4), Math.floor((this.#size - 1) * 0.8)));
  }

  general(dice: Dice): string {
    return this.#name(dice.below(Math.min(TOP, this.#size)));
  }

  older(dice: Dice): string {
    return this.#name(dice.below(this.#size - 1));
  }

  any(dice: Dice): string {
    return this.#name(dice.below(this.#size));
  }

  /** One with few classes below it. */
  specific(dice: Dice): string {
    return this.#name(dice.between(this.#size >> 2, this.#size - 1));
  }

  #name(index: number): string {
    return `${this.stem}_${index}`;
  }
}
