import { LimitError } from "@tyto/limits";

const MAX_STEPS = 5_000_000;

/** The work that one call of `satisfiable` may do. The problem is NP-complete. */
export class Budget {
  #left = MAX_STEPS;

  spend(steps: number): void {
    this.#left -= steps;
    if (this.#left < 0)
      throw new LimitError(`comparisons between data values need more than ${MAX_STEPS} search steps`);
  }
}
