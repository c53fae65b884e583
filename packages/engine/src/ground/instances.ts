import type { Pattern } from "../evaluate/join.ts";
import { Relation } from "../evaluate/relation.ts";
import {
  type Arg,
  type Atom,
  type Condition,
  isVariable,
  type Predicate,
  type Rule,
  variablesOf,
} from "../program/rule.ts";
import type { Lit } from "../solve/solver.ts";
import type { Theory } from "../solve/theory.ts";
import { numberOf } from "../told.ts";
import type { AtomTable, Wanted } from "./atoms.ts";
import type { HeldBackAtoms } from "./choices.ts";
import type { Equalities } from "./equalities.ts";
import type { Needs } from "./needs.ts";
import type { UnknownValues } from "./unknown-values.ts";

/** Where the literals of a clause come from. */
export interface Vocabulary {
  table(predicate: Predicate): AtomTable;
  readonly equalities: Equalities;
  readonly values: UnknownValues;
  readonly needs: Needs;
}

/** The ground instances of one rule, each of which becomes a clause. */
export class Instances implements Pattern {
  readonly relation: Relation;
  readonly args: readonly Arg[];
  /** The values of `args` in the instance at hand, and after them the rule's constants. */
  private readonly registers: Int32Array;
  private readonly literals: readonly (() => Lit)[];

  constructor(
    { head, equalities: sides, conditions, body }: Rule,
    private readonly theory: Theory,
    { table, equalities, values, needs }: Vocabulary,
    heldBack?: HeldBackAtoms,
  ) {
    const undecided = body.filter(({ predicate }) => predicate.uncertain);
    const others = [...head, ...conditions, ...sides.map((args) => ({ args }))];
    // Only what the clause mentions tells instances apart, but a clash should name everyone involved.
    this.args = variablesOf([...others, ...(head.length === 0 ? body : undecided)]);
    this.relation = new Relation(this.args.length);

    const layout = [
      ...this.args,
      ...[...others, ...body].flatMap(({ args }) => args.filter((arg) => !isVariable(arg))),
    ];
    const registers = Int32Array.from(layout);
    const slotsOf = (args: readonly Arg[]): number[] => args.map((arg) => layout.indexOf(arg));
    const ofAtom = ({ predicate, args }: Atom, wanted: Wanted): (() => Lit) => {
      const [atoms, slots] = [table(predicate), slotsOf(args)];
      if (!heldBack || wanted === "false") return () => atoms.literal(registers, slots, wanted);
      return () => heldBack.holdBack(predicate, registers, slots, atoms.literal(registers, slots, wanted));
    };
    const ofEquality = (args: readonly Arg[]): (() => Lit) => {
      const [left, right] = slotsOf(args);
      return () => equalities.literal(registers[left], registers[right]);
    };
    const ofCondition = (condition: Condition): (() => Lit) => {
      const [left, right = left, place] = slotsOf(condition.args);
      if (condition.kind === "need") {
        if (condition.args.length === 1) return () => needs.common(numberOf(registers[left]));
        return () =>
          needs.literal(
            place === undefined ? condition.need : numberOf(registers[place]),
            registers[left],
            registers[right],
          );
      }
      return () => values.literal(condition, registers[left], registers[right]);
    };
    this.registers = registers;
    this.literals = [
      ...undecided.map((atom) => ofAtom(atom, "false")),
      ...head.map((atom) => ofAtom(atom, "true")),
      ...sides.map(ofEquality),
      ...conditions.map(ofCondition),
    ];
  }

  onRows(from: number, to: number): void {
    const { relation, registers, literals } = this;
    const { arity } = relation;
    const clause = literals.map(() => 0);
    const about = (): Int32Array => registers;
    for (let row = from; row < to; row++) {
      for (let i = 0; i < arity; i++) registers[i] = relation.data[row * arity + i];
      for (let i = 0; i < literals.length; i++) clause[i] = literals[i]();
      this.theory.addClause(clause, about);
    }
  }
}
