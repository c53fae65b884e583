import { type Constraint, satisfiable } from "@tyto/datatypes";
import type { Id } from "@tyto/dlp";
import type { ValueCondition } from "../program/rule.ts";
import { FALSE, type Lit, not, TRUE } from "../solve/solver.ts";
import type { Theory } from "../solve/theory.ts";
import { isSuccessor, type Universe } from "../universe.ts";
import { conditionKey, constraintsOf, minimalConflict } from "./constraints.ts";
import type { Equalities } from "./equalities.ts";
import { pinnedValues } from "./pinning.ts";

/** A constraint on unknown values, as an atom. */
interface ValueAtom {
  readonly literal: Lit;
  readonly unknowns: readonly Id[];
  readonly constraints: readonly Constraint[];
}

/**
 * Concrete-domain resolution on the ground. A condition on an unknown value is an atom like any other, and occurs only
 * positively. Where a model makes true a set of them that no values can meet, a minimal such set becomes a clause.
 */
export class UnknownValues {
  private readonly unknowns = new Map<Id, { readonly anchor: Lit; readonly atoms: Map<string, ValueAtom> }>();
  /** The sets of atoms that have been tried for pinning a value. */
  private readonly tried = new Set<string>();

  /** @param onUnknown hears of each unknown value that gets an atom */
  constructor(
    private readonly theory: Theory,
    private readonly universe: Universe,
    private readonly equalities: Equalities,
    private readonly onUnknown: (id: Id) => void,
  ) {}

  literal(condition: ValueCondition, left: Id, right: Id): Lit {
    const truth = this.universe.truthOf(condition, left, right);
    if (truth !== undefined) return truth ? TRUE : FALSE;

    const unknowns = [left, right].filter(isSuccessor);
    const key = `${conditionKey(condition)} ${left} ${right}`;
    const known = this.entry(unknowns[0]).atoms.get(key);
    if (known) return known.literal;
    const literal = this.theory.addVariable(unknowns[0]);
    const atom = { literal, unknowns, constraints: constraintsOf(condition, left, right, this.universe) };
    for (const { anchor, atoms } of unknowns.map((id) => this.entry(id))) {
      atoms.set(key, atom);
      this.theory.tie(anchor, literal);
    }
    return literal;
  }

  /** Has the conditions on an unknown value inspected in every model that decides the literal. */
  tie(unknown: Id, literal: Lit): void {
    this.theory.tie(this.entry(unknown).anchor, literal);
  }

  private entry(id: Id): { readonly anchor: Lit; readonly atoms: Map<string, ValueAtom> } {
    let entry = this.unknowns.get(id);
    if (!entry) {
      entry = { anchor: this.theory.addAnchor(id, () => this.inspect(id)), atoms: new Map() };
      this.unknowns.set(id, entry);
      this.onUnknown(id);
    }
    return entry;
  }

  /** Where constraints leave an unknown only a few values, it is one of them, and so a value that queries must see. */
  private pin(unknowns: readonly Id[], atoms: readonly ValueAtom[]): (() => void) | undefined {
    const { theory, equalities, universe } = this;
    const constraints = atoms.flatMap((atom) => atom.constraints);
    if (!constraints.some(({ kind }) => kind === "compare")) return undefined;
    const premises = atoms.map(({ literal }) => not(literal)).sort();
    if (this.tried.has(premises.join())) return undefined;
    const pins = unknowns.flatMap((id) => {
      const values = pinnedValues(id, constraints);
      return values ? [{ id, values }] : [];
    });
    const repair = (): void => {
      this.tried.add(premises.join());
      for (const { id, values } of pins) {
        theory.addClause(
          [...premises, ...values.map((value) => equalities.literal(id, universe.idOfLiteral(value)))],
          () => [id],
        );
      }
    };
    return pins.length > 0 ? repair : undefined;
  }

  /** Checks the true atoms that are connected to an unknown, unless an earlier unknown among them does. */
  private inspect(id: Id): (() => void) | undefined {
    const chosen = new Set<ValueAtom>();
    const connected = new Set([id]);
    for (const unknown of connected) {
      if (unknown < id) return undefined;
      for (const atom of this.entry(unknown).atoms.values()) {
        if (!this.theory.solver.isTrue(atom.literal)) continue;
        chosen.add(atom);
        for (const other of atom.unknowns) connected.add(other);
      }
    }
    const canHold = (atoms: readonly ValueAtom[]): boolean => satisfiable(atoms.flatMap((atom) => atom.constraints));
    if (canHold([...chosen])) return this.pin([...connected], [...chosen]);
    const conflict = minimalConflict([...chosen], canHold);
    return () =>
      this.theory.addClause(
        conflict.map(({ literal }) => not(literal)),
        () => connected,
      );
  }
}
