import { type Id, makeId, Sort } from "@tyto/dlp";
import type { ValueCondition } from "../program/rule.ts";
import { isSuccessor } from "../universe.ts";

/*
 * The unfolder looks at one unnamed element at a time. Its terms are the element itself, its parent, a *slot* for each
 * successor that it can have, and the constants of the rules. They are ordered as ids are: a later one gives way.
 */

export const PARENT: Id = makeId(0, Sort.successor);
export const SELF: Id = makeId(1, Sort.successor);

export const slotOf = (symbol: number): Id => makeId(symbol + 2, Sort.successor);
export const symbolOf = (slot: Id): number => (slot >> 2) - 2;
export const isSlot = (term: Id): boolean => isSuccessor(term) && term > SELF;

/** The predicate of equalities. The later term comes first. */
export const EQUAL = "=";

export interface GroundAtom {
  readonly predicate: string;
  readonly terms: readonly Id[];
  /** Set if it is a test of values. */
  readonly condition?: ValueCondition;
}

/** An atom that the element decides for itself: one of its classes, an edge of it, or what becomes of a slot. */
export type Inner = number;

/**
 * A literal that is decided elsewhere: about the parent, about constants, that the element is one of those, or that
 * the parent counts it. It is twice the number of an atom, plus one if that is negated.
 */
export type Outer = number;

export const isNegative = (literal: Outer): boolean => (literal & 1) === 1;

/** Numbers ground atoms in the order of their first use. */
export class Atoms {
  readonly all: GroundAtom[] = [];
  /** The classes of the element, which are most atoms, are under their name alone. */
  private readonly classes = new Map<string, number>();
  private readonly others = new Map<string, number>();

  ofClass(predicate: string): number {
    let number = this.classes.get(predicate);
    if (number === undefined) {
      number = this.all.push({ predicate, terms: ONLY_SELF }) - 1;
      this.classes.set(predicate, number);
    }
    return number;
  }

  of(predicate: string, terms: readonly Id[], condition?: ValueCondition): number {
    if (terms.length === 1 && terms[0] === SELF) return this.ofClass(predicate);
    const key = `${terms.join()} ${predicate}`;
    let number = this.others.get(key);
    if (number === undefined) {
      number = this.all.push({ predicate, terms, condition }) - 1;
      this.others.set(key, number);
    }
    return number;
  }
}

const ONLY_SELF: readonly Id[] = [SELF];
