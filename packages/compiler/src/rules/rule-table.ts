import type { BodyAtom, Rule, Term } from "@tyto/dlp";
import type { Checkpoint } from "../checkpoint.ts";

/** Lists of numbers by a number, in one array: those of `key` lie from `starts[key]` to `starts[key + 1]`. */
export interface Index {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

/** @param list is called twice, and gives the same entries each time */
export function indexOf(keys: number, list: (add: (key: number, item: number) => void) => void): Index {
  const starts = new Int32Array(keys + 2);
  list((key) => void starts[key + 2]++);
  for (let key = 2; key < starts.length; key++) starts[key] += starts[key - 1];
  const items = new Int32Array(starts[keys + 1]);
  list((key, item) => {
    items[starts[key + 1]++] = item;
  });
  return { starts, items };
}

function numberIn<Key>(numbers: Map<Key, number>, key: Key): number {
  let number = numbers.get(key);
  if (number === undefined) {
    number = numbers.size;
    numbers.set(key, number);
  }
  return number;
}

/** The shape of nearly all atoms. */
const ON_X = 0;

/**
 * Rules as numbers. Each occurrence of an atom has a place, with its predicate and its shape, which is all the rest of
 * it. The head of rule `r` has the places from `heads[r]` to `bodies[r]`, and its body those up to `heads[r + 1]`.
 */
export class RuleTable {
  /** The first stands for no predicate, in an equality, a test or a built-in. */
  readonly names: string[] = [""];
  readonly heads: Int32Array;
  readonly bodies: Int32Array;
  readonly predicates: Int32Array;
  readonly shapes: Int32Array;
  readonly dropped: Uint8Array;
  private readonly numbers = new Map<string, number>();
  private readonly termNumbers = new Map<string, number>();
  private readonly shapeNumbers = new Map<number | string, number>([["(X)", ON_X]]);

  constructor(
    readonly rules: readonly Rule[],
    checkpoint: Checkpoint,
  ) {
    const size = rules.reduce((sum, { head, body }) => sum + head.length + body.length, 0);
    this.heads = new Int32Array(rules.length + 1);
    this.bodies = new Int32Array(rules.length);
    this.predicates = new Int32Array(size);
    this.shapes = new Int32Array(size);
    this.dropped = new Uint8Array(rules.length);
    let place = 0;
    for (let rule = 0; rule < rules.length; rule++) {
      checkpoint();
      for (const part of rules[rule].head) this.enter(part, place++);
      this.bodies[rule] = place;
      for (const part of rules[rule].body) this.enter(part, place++);
      this.heads[rule + 1] = place;
    }
  }

  predicate(name: string): number {
    let number = this.numbers.get(name);
    if (number === undefined) {
      number = this.names.push(name) - 1;
      this.numbers.set(name, number);
    }
    return number;
  }

  isSame(one: number, other: number): boolean {
    return this.predicates[one] === this.predicates[other] && this.shapes[one] === this.shapes[other];
  }

  /** The rules that are left, with the predicates that their places have come to hold, and no atom twice in a body. */
  remaining(): Rule[] {
    const remaining: Rule[] = [];
    for (let index = 0; index < this.rules.length; index++) {
      if (this.dropped[index]) continue;
      const rule = this.rules[index];
      const body = this.bodyOf(index);
      remaining.push(body === rule.body ? rule : { head: rule.head, body });
    }
    return remaining;
  }

  private bodyOf(rule: number): readonly BodyAtom[] {
    const { body } = this.rules[rule];
    const start = this.bodies[rule];
    let changed: BodyAtom[] | undefined;
    for (let at = 0; at < body.length; at++) {
      const part = body[at];
      const predicate = this.names[this.predicates[start + at]];
      const isRenamed = part.kind === "predicate" && part.predicate !== predicate;
      let first = 0;
      while (!this.isSame(start + first, start + at)) first++;
      if (isRenamed || first < at) changed ??= body.slice(0, at);
      if (first === at) changed?.push(isRenamed ? { ...part, predicate } : part);
    }
    return changed ?? body;
  }

  private enter(part: BodyAtom, place: number): void {
    if (part.kind !== "predicate") {
      this.shapes[place] = numberIn(this.shapeNumbers, JSON.stringify(part));
      return;
    }
    this.predicates[place] = this.predicate(part.predicate);
    const { terms, stored } = part;
    if (!stored && terms.length === 1 && terms[0].kind === "variable" && terms[0].name === "X") {
      this.shapes[place] = ON_X;
      return;
    }
    const isUsual = !stored && (terms.length === 1 || terms.length === 2);
    const key = isUsual
      ? this.term(terms[0]) + (terms.length === 2 ? (this.term(terms[1]) + 1) * 2 ** 24 : 0)
      : JSON.stringify([terms, stored]);
    this.shapes[place] = numberIn(this.shapeNumbers, key);
  }

  private term(term: Term): number {
    return numberIn(this.termNumbers, term.kind === "variable" ? term.name : JSON.stringify(term));
  }
}
