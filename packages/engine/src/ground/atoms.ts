import type { Id } from "@tyto/dlp";
import { grown, IntList } from "../evaluate/columns.ts";
import type { Evaluator } from "../evaluate/evaluator.ts";
import { FIRST, NO_ROW, Relation, type Slots } from "../evaluate/relation.ts";
import { type Lit, not, TRUE } from "../solve/solver.ts";
import type { Theory } from "../solve/theory.ts";

/**
 * Which way an atom matters to a countermodel. One that is to be `false` brings in the rules that derive it. One that
 * may have to be `true` brings in the rules that it can help to fire, as far as any constraint.
 */
export type Wanted = "false" | "true";

/** The undecided ground atoms of one predicate, and their variables. */
export class AtomTable {
  private readonly tuples: Relation;
  private readonly literals = new IntList();
  private flags = new Uint8Array(0);
  /** Hears of each atom that gets a variable. */
  onNewAtom: ((tuple: Int32Array, literal: Lit) => void) | undefined;
  private readonly seeds: Partial<Record<Wanted, Relation | null>> = {};

  /** @param follow writes the rules that ground what atoms wanted in one way bring in, if there is any such thing */
  constructor(
    private readonly certain: Relation,
    private readonly theory: Theory,
    private readonly evaluator: Evaluator,
    private readonly follow: (wanted: Wanted, seeds: Relation) => boolean,
  ) {
    this.tuples = new Relation(certain.arity, true);
  }

  /** The literal that stands for an atom in a clause: positive in the head, and negative in the body. */
  literal(values: Int32Array, slots: Slots, wanted: Wanted): Lit {
    const { tuples } = this;
    if (this.certain.has(values, slots)) return wanted === "true" ? TRUE : not(TRUE);
    const row = tuples.intern(values, slots);
    if (row === this.literals.length) {
      this.literals.push(this.theory.addVariable(slots.length > 0 ? values[slots[0]] : -1));
      if (row === this.flags.length) this.flags = grown(this.flags, tuples.size);
      this.onNewAtom?.(tuples.row(row).slice(), this.literals.items[row]);
    }

    const flag = wanted === "true" ? 1 : 2;
    if (!(this.flags[row] & flag)) {
      this.flags[row] |= flag;
      const seeds = this.seedsFor(wanted);
      if (seeds?.add(values, slots)) this.evaluator.changed(seeds);
    }
    return wanted === "true" ? this.literals.items[row] : not(this.literals.items[row]);
  }

  /** The atoms with this first argument. */
  *startingWith(id: Id): Generator<{ readonly tuple: Int32Array; readonly literal: Lit }> {
    const index = this.tuples.index(FIRST).update();
    for (let row = index.first(Int32Array.of(id), FIRST); row !== NO_ROW; row = index.previous[row]) {
      yield { tuple: this.tuples.row(row), literal: this.literals.items[row] };
    }
  }

  private seedsFor(wanted: Wanted): Relation | null {
    if (this.seeds[wanted] === undefined) {
      const seeds = new Relation(this.certain.arity);
      this.seeds[wanted] = this.follow(wanted, seeds) ? seeds : null;
    }
    return this.seeds[wanted];
  }
}
