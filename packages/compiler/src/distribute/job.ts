import type { Atom, Clause } from "../clause.ts";
import { type Outcome, Saturation } from "../saturate/saturation.ts";
import type { Problem } from "../skolemise/problem.ts";

/** Closures given in one round. With fewer, more time goes in waiting; with more, in work that news would have spared. */
const STEPS_A_ROUND = 4096;

export interface Assignment {
  readonly problem: Problem;
  readonly groups: readonly number[];
}

/** What one worker has to say after a round. */
export interface Report {
  /** Its new function-free closures. */
  readonly clauses: readonly Clause[];
  /** The atoms whose main premises it has come to need. */
  readonly atoms: readonly Atom[];
  /** How many closures it has derived and kept in all rounds. */
  readonly kept: number;
  readonly state: Saturation["state"];
}

/** One worker's slice of a saturation. Its state depends on nothing but the assignment and the batches it was given. */
export class SaturationJob {
  private readonly saturation: Saturation;
  private readonly steps: number;
  private atomsReported = 0;

  constructor({ problem, groups }: Assignment, checkpoint?: () => void) {
    this.saturation = new Saturation(problem, { slice: groups, checkpoint });
    this.steps = Math.max(STEPS_A_ROUND, problem.clauses.length);
  }

  round(batch: readonly Clause[]): Report {
    const { saturation } = this;
    saturation.receive(batch);
    const clauses = saturation.run(this.steps);
    const atoms = [...saturation.wanted].slice(this.atomsReported);
    this.atomsReported += atoms.length;
    return { clauses, atoms, kept: saturation.derived, state: saturation.state };
  }

  outcome(): Outcome {
    return this.saturation.outcome();
  }
}
