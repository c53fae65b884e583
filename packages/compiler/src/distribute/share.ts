import { type Clause, isFunctional } from "../clause.ts";
import { type Outcome, Saturation } from "../saturate/saturation.ts";
import type { Problem } from "../skolemise/problem.ts";
import { type Atom, atomOf } from "./routing.ts";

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
  /** The atoms that it has newly derived of a function term. */
  readonly atoms: readonly Atom[];
  /** How many closures it has derived and kept in all rounds. */
  readonly kept: number;
  readonly state: "busy" | "idle" | "refuted" | "exhausted";
}

/** One worker's part of a saturation. Its state depends on nothing but the assignment and the batches it was given. */
export class Share {
  private readonly saturation: Saturation;
  private readonly atoms = new Set<Atom>();
  private atomsReported = 0;
  private kept = 0;
  private isDeriving = false;
  private isRefuted = false;

  constructor({ problem, groups }: Assignment, checkpoint?: () => void) {
    this.saturation = new Saturation(problem, { share: groups, checkpoint, observe: (clause) => this.note(clause) });
  }

  round(batch: readonly Clause[]): Report {
    this.saturation.receive(batch);
    this.isDeriving = true;
    const clauses = this.saturation.run(STEPS_A_ROUND);
    this.isDeriving = false;
    const atoms = [...this.atoms].slice(this.atomsReported);
    this.atomsReported = this.atoms.size;
    return { clauses, atoms, kept: this.kept, state: this.state() };
  }

  outcome(): Outcome {
    return this.saturation.outcome();
  }

  private state(): Report["state"] {
    if (this.isRefuted) return "refuted";
    if (!this.saturation.idle) return "busy";
    return this.saturation.outcome().exhausted ? "exhausted" : "idle";
  }

  private note(clause: Clause): void {
    if (this.isDeriving) this.kept++;
    this.isRefuted ||= clause.length === 0;
    for (const literal of clause) {
      const atom = literal.positive && isFunctional(literal.left) ? atomOf(literal) : undefined;
      if (atom !== undefined) this.atoms.add(atom);
    }
  }
}
