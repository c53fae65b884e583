/** Ways to make something, each with its weight, a whole number. */
export type Menu<T> = readonly (readonly [weight: number, make: () => T])[];

/** A seeded source of choices: a Weyl sequence through the finaliser of MurmurHash3. */
export class Dice {
  #state: number;

  constructor(seed: number) {
    this.#state = seed | 0;
  }

  below(bound: number): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) % bound;
  }

  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  oneIn(cases: number): boolean {
    return this.below(cases) === 0;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  /** Makes one thing from the menu. */
  choose<T>(menu: Menu<T>): T {
    let left = this.below(menu.reduce((sum, [weight]) => sum + weight, 0));
    let index = 0;
    while (left >= menu[index][0]) left -= menu[index++][0];
    return menu[index][1]();
  }

  /** At most `count` of the choices, all different. */
  some<T>(count: number, choices: readonly T[]): T[] {
    return [...new Set(Array.from({ length: count }, () => this.pick(choices)))];
  }
}
