import type { Comparison, DataRange } from "@tyto/datatypes";
import type { Id } from "@tyto/dlp";
import type { Relation, Slots } from "../evaluate/relation.ts";
import type { Stored } from "../stored.ts";

/** An id, or a variable: these are the negative numbers. */
export type Arg = number;

export const variable = (index: number): Arg => ~index;
export const isVariable = (arg: Arg): boolean => arg < 0;
export const [X, Y, Z, W] = [0, 1, 2, 3].map(variable);

/** A predicate, with what the analysis of the program finds out about it. */
export class Predicate {
  /** The rules that have it in their head, and in their body. */
  readonly derivedBy: Rule[] = [];
  readonly usedBy: Rule[] = [];
  /** Whether it can have any fact at all. */
  inhabited: boolean;
  /** Whether some of its facts can depend on a choice. */
  uncertain = false;
  /** Whether making one of its facts true can lead to a clash or a merge. */
  constrained = false;
  /** For each column, whether an `a_f` can stand there. */
  readonly holdsSuccessor: boolean[];
  /** The place of its strongly connected component, those that it depends on first. */
  stratum = -1;
  /** A guess at the number of its facts. */
  estimate: number;
  /** A guess at how many stored facts it takes to list them. */
  effort: number;
  /** At most how many stored facts lie below it, and about how many rules. */
  reach: number;
  breadth = 0;

  constructor(
    readonly name: string,
    readonly arity: number,
    readonly stored?: Stored,
  ) {
    this.estimate = this.effort = this.reach = stored?.count ?? 0;
    this.inhabited = this.estimate > 0;
    this.holdsSuccessor = new Array(arity).fill(false);
  }
}

export interface Atom {
  readonly predicate: Predicate;
  readonly args: readonly Arg[];
  /** Set on a body atom that counts only where it is certain. */
  readonly onlyCertain?: boolean;
}

export const atom = (predicate: Predicate, ...args: Arg[]): Atom => ({ predicate, args });

export const FAILS: Id = -1;

/** A test in a rule's body that needs no relation. Some can also work out one argument from the others. */
export interface Filter {
  readonly args: readonly Arg[];
  holds(values: Int32Array, slots: Slots): boolean;
  /** Quicker ways to the same: the test on the ids themselves, or the relation that must not have them. */
  readonly test?: (one: Id, other: Id) => boolean;
  readonly absentFrom?: Relation;
  readonly solutions?: readonly Solution[];
  /** Present if it computes a value. Someone may then listen for each. */
  readonly computed?: { onValue?: (id: Id) => void };
  /** Whether it holds of no `a_f`. */
  readonly excludesSuccessors?: boolean;
}

export interface Solution {
  readonly position: number;
  /** Set if it makes something new, and so should wait until the rest of the body has matched. */
  readonly creates?: boolean;
  compute(values: Int32Array, slots: Slots): Id;
}

export const unaryTest = (arg: Arg, test: (id: Id) => boolean): Filter => ({
  args: [arg],
  test,
  holds: (values, slots) => test(values[slots[0]]),
});

export const binaryTest = (left: Arg, right: Arg, test: (one: Id, other: Id) => boolean): Filter => ({
  args: [left, right],
  test,
  holds: (values, slots) => test(values[slots[0]], values[slots[1]]),
});

/** A test of values in a rule's head. One from the body stands there negated. */
export type ValueCondition = { readonly negated: boolean; readonly args: readonly Arg[] } & (
  | { readonly kind: "range"; readonly range: DataRange }
  | { readonly kind: "compare"; readonly comparison: Comparison }
);

/** An atom that no rule reads, but that models are inspected for: a test of values, or a need of the frontier. */
export type Condition =
  | ValueCondition
  | { readonly kind: "need"; readonly need: number; readonly negated: boolean; readonly args: readonly Arg[] };

export const isOrder = (comparison: Comparison): boolean => comparison !== "=" && comparison !== "!=";

/** `head ∨ equalities ∨ conditions ← body ∧ filters` */
export interface Rule {
  readonly head: readonly Atom[];
  readonly equalities: readonly (readonly [Arg, Arg])[];
  readonly conditions: readonly Condition[];
  readonly body: readonly Atom[];
  readonly filters: readonly Filter[];
  /**
   * A rule with a role serves the evaluation only, and is never grounded.
   *
   * - `supply`: its head is true whatever the body says, which only tells when that is worth knowing.
   * - `witness`: only what it derives for certain is of use.
   * - `definite`, `possible` and `admissible`: it stands in for one equality in the head of another rule, which is then
   *   certain, or possible, or left for the model search to admit.
   */
  readonly role?: "supply" | "witness" | "definite" | "possible" | "admissible";
  /** Where this is certain, a `supply` is not worth knowing. */
  readonly unless?: Atom;
}

const NONE: readonly never[] = [];

export function rule(head: readonly Atom[], body: readonly Atom[], rest?: Partial<Rule>): Rule {
  const plain = { head, body, equalities: NONE, conditions: NONE, filters: NONE };
  return rest ? { ...plain, ...rest } : plain;
}

export interface AtMost {
  readonly limit: number;
  /** Over `X`, the individual, and `Y`, its neighbour. */
  readonly edge: Atom;
  readonly guard?: Atom;
}

export const bodyOf = ({ guard, edge }: AtMost): Atom[] => (guard ? [guard, edge] : [edge]);

export function variablesOf(parts: readonly { readonly args: readonly Arg[] }[]): Arg[] {
  const variables: Arg[] = [];
  for (const { args } of parts)
    for (const arg of args) if (isVariable(arg) && !variables.includes(arg)) variables.push(arg);
  return variables;
}

/** Whether the argument can be an `a_f` in an instance of the rule. */
export function canBeSuccessor(arg: Arg, { body, filters }: Pick<Rule, "body" | "filters">): boolean {
  if (!isVariable(arg) || filters.some(({ args, excludesSuccessors }) => excludesSuccessors && args.includes(arg))) {
    return false;
  }
  return body.every(({ predicate, args }) => args.every((other, i) => other !== arg || predicate.holdsSuccessor[i]));
}

/** Whether a condition can be about an unknown value, and so be neither true nor false. */
const hasOpenCondition = (given: Rule): boolean =>
  given.conditions.some(({ kind, args }) => kind === "need" || args.some((arg) => canBeSuccessor(arg, given)));

/** Whether the head follows from the body, once the conditions are known to be false. */
export const isDefinite = ({ head, equalities, role }: Rule): boolean =>
  head.length === 1 && equalities.length === 0 && role !== "possible" && role !== "admissible";

/** Whether the rule can leave its head undecided although its body is certain. */
export const offersChoice = (given: Rule): boolean => !isDefinite(given) || hasOpenCondition(given);

export const hasNeed = ({ conditions }: Pick<Rule, "conditions">): boolean => conditions[0]?.kind === "need";

/** Whether the rule can lead to a clash or a merge, whichever atom of its head is made true. */
export const isConstraining = ({ head }: Rule): boolean => head.every(({ predicate }) => predicate.constrained);

/** Whether the rule offers a choice of atoms that every check has to make. */
export const isForcedChoice = (given: Rule): boolean =>
  !given.role &&
  given.head.length > 0 &&
  (given.head.length + given.equalities.length > 1 || hasNeed(given)) &&
  isConstraining(given);
