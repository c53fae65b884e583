import { grown } from "../evaluate/columns.ts";

/**
 * Looks at a model of the clauses so far. If it is no model of the program, returns what to do about that once the
 * search has let go of it.
 */
export type Inspection = () => (() => void) | undefined;

/** The search makes a held-back `choice` true only when it must, because grounding has to go on if it does; a `merge` even less. */
const KINDS = { none: 0, anchor: 1, choice: 2, merge: 3 } as const;

/** The checks that stand in for clauses not grounded yet, each tied to a variable. */
export class Inspections {
  private readonly byVariable = new Map<number, Inspection>();
  /** Few of a large component's variables have one, and this finds them much sooner than the map does. */
  private kinds = new Uint8Array(0);

  add(variable: number, inspection: Inspection, kind: keyof typeof KINDS): void {
    this.byVariable.set(variable, inspection);
    this.kinds = grown(this.kinds, variable + 1);
    this.kinds[variable] = KINDS[kind];
  }

  has(variable: number): boolean {
    return this.kinds[variable] > KINDS.none;
  }

  remove(variable: number): void {
    this.byVariable.delete(variable);
    this.kinds[variable] = KINDS.none;
  }

  /** The costliest first. */
  costlyAmong(variables: Int32Array): readonly number[] {
    return this.among(variables, KINDS.choice).toSorted((a, b) => this.kinds[b] - this.kinds[a]);
  }

  /** Inspects the model at hand of a component. */
  repairsFor(variables: Int32Array): (() => void)[] {
    return this.among(variables, KINDS.anchor).flatMap((variable) => this.byVariable.get(variable)?.() ?? []);
  }

  /** @param variables in ascending order */
  private among(variables: Int32Array, least: number): readonly number[] {
    const { kinds } = this;
    const found: number[] = [];
    for (let at = 0; at < variables.length && variables[at] < kinds.length; at++) {
      if (kinds[variables[at]] >= least) found.push(variables[at]);
    }
    return found;
  }
}
