import { type AtMostRule, type BodyAtom, HU, type RuleSet } from "@tyto/dlp";
import { type Checkpoint, sparing } from "../checkpoint.ts";
import { isHelper } from "../vocabulary.ts";
import { indexOf, RuleTable } from "./rule-table.ts";
import { dropSubsumed, dropTrivial } from "./subsumed.ts";

/* No fact is ever stored about a helper, so the rules say all there is about it. */

export interface SimplifyOptions {
  /** Helpers that something besides the rules asks about. If one is unfolded, the aliases tell what to ask instead. */
  readonly read?: Iterable<string>;
  /** Helpers that something besides the rules can make true. */
  readonly asserted?: Iterable<string>;
  /** The suffix of the vocabulary. The helpers of other compilations are left alone. */
  readonly suffix?: string;
  readonly checkpoint?: Checkpoint;
}

export interface Simplified extends RuleSet {
  /** For each helper that was unfolded, the class that stands in its place. That may be `hu`. */
  readonly aliases: ReadonlyMap<string, string>;
}

/** A flag for each predicate. */
type Marks = Uint8Array;

/** One round nearly always does all, and the next finds nothing. What is left after this many is harmless. */
const MOST_ROUNDS = 16;

const conditionsOf = ({ guard, predicate }: AtMostRule): string[] => (guard ? [guard, predicate] : [predicate]);

/** Removes the helpers that do no work. */
export function simplifyHelpers(set: RuleSet, options: SimplifyOptions = {}): Simplified {
  const checkpoint = sparing(options.checkpoint);
  const table = new RuleTable(set.rules, checkpoint);
  const numbered = (names: Iterable<string>): number[] => Array.from(names, (name) => table.predicate(name));
  const read = numbered(options.read ?? []);
  const asserted = numbered([...(options.asserted ?? []), ...set.successors.map(({ predicate }) => predicate)]);
  let atMost = set.atMost.map((rule) => ({ rule, conditions: numbered(conditionsOf(rule)) }));
  const { names } = table;
  const foreign = Uint8Array.from(names, (name) => Number(!isHelper(name, options.suffix)));
  const foreignAnd = (predicates: readonly number[]): Marks => {
    const marks = foreign.slice();
    for (const predicate of predicates) marks[predicate] = 1;
    return marks;
  };

  const standIns = Int32Array.from(names.keys());
  let used: Marks = foreign;
  for (let round = 0, before = -1; round < MOST_ROUNDS && countOf(table.dropped) !== before; round++) {
    before = countOf(table.dropped);
    const derived = chain(table, "body", foreignAnd(asserted), checkpoint);
    atMost = atMost.filter(({ conditions }) => conditions.every((predicate) => derived[standIns[predicate]]));
    const asked = [...read, ...atMost.flatMap(({ conditions }) => conditions)];
    used = chain(table, "head", foreignAnd(asked.map((predicate) => standIns[predicate])), checkpoint);
    const hasUnfolded = unfoldAliases(table, foreignAnd(asserted), standIns);
    if (round === 0 || hasUnfolded) dropTrivial(table, checkpoint);
  }
  dropSubsumed(table, checkpoint);

  const aliases = new Map<string, string>();
  for (const [helper, other] of standIns.entries()) if (helper !== other) aliases.set(names[helper], names[other]);
  return {
    rules: table.remaining(),
    atMost: atMost.map(({ rule: { guard: given, ...rest } }) => {
      const guard = given === undefined ? HU : (aliases.get(given) ?? given);
      return guard === HU ? rest : { guard, ...rest };
    }),
    successors: set.successors.filter(({ predicate }) => used[table.predicate(predicate)]),
    aliases,
  };
}

const countOf = (marks: Marks): number => marks.reduce((sum, mark) => sum + mark, 0);

/**
 * Marks the predicates on the other side of each rule that has only marked ones on this side, and drops the rules that
 * never come to that. From the body, it finds what can be derived: the other helpers can be false everywhere. From the
 * head, it finds what is used: the others can be true everywhere.
 */
function chain(table: RuleTable, side: "body" | "head", marks: Marks, checkpoint: Checkpoint): Marks {
  const { heads, bodies, predicates, dropped } = table;
  const [head, body] = [
    { from: heads, to: bodies },
    { from: bodies, to: heads.subarray(1) },
  ];
  const [premises, conclusions] = side === "body" ? [body, head] : [head, body];
  const { starts, items } = indexOf(marks.length, (add) => {
    for (let rule = 0; rule < dropped.length; rule++) {
      if (dropped[rule]) continue;
      for (let place = premises.from[rule]; place < premises.to[rule]; place++) {
        if (!marks[predicates[place]]) add(predicates[place], rule);
      }
    }
  });
  const missing = new Int32Array(dropped.length);
  for (const rule of items) missing[rule]++;

  const marked: number[] = [];
  const fire = (rule: number): void => {
    checkpoint();
    for (let place = conclusions.from[rule]; place < conclusions.to[rule]; place++) {
      if (!marks[predicates[place]]) marked.push(predicates[place]);
      marks[predicates[place]] = 1;
    }
  };
  for (let rule = 0; rule < dropped.length; rule++) if (!dropped[rule] && missing[rule] === 0) fire(rule);
  for (const predicate of marked) {
    for (let at = starts[predicate]; at < starts[predicate + 1]; at++) if (--missing[items[at]] === 0) fire(items[at]);
  }
  for (let rule = 0; rule < dropped.length; rule++) if (missing[rule] > 0) dropped[rule] = 1;
  return marks;
}

const isClassAtom = (part: BodyAtom): boolean =>
  part.kind === "predicate" && part.terms.length === 1 && part.terms[0].kind === "variable";

/**
 * Replaces each helper whose only rule is `helper(X) :- other(X)` by that other class, unless it is `fixed`.
 *
 * @returns whether there was any
 */
function unfoldAliases(table: RuleTable, fixed: Marks, standIns: Int32Array): boolean {
  const { rules, heads, bodies, predicates, dropped } = table;
  const definitions = new Int32Array(fixed.length);
  for (let rule = 0; rule < dropped.length; rule++) {
    if (!dropped[rule]) for (let place = heads[rule]; place < bodies[rule]; place++) definitions[predicates[place]]++;
  }
  const resolve = (predicate: number): number => {
    let found = predicate;
    while (standIns[found] !== found) {
      standIns[found] = standIns[standIns[found]];
      found = standIns[found];
    }
    return found;
  };
  let hasUnfolded = false;
  for (let rule = 0; rule < dropped.length; rule++) {
    const helper = predicates[heads[rule]];
    if (dropped[rule] || bodies[rule] !== heads[rule] + 1 || fixed[helper] || definitions[helper] > 1) continue;
    const { head, body } = rules[rule];
    let end = bodies[rule];
    while (end < heads[rule + 1] && table.isSame(bodies[rule], end)) end++;
    if (body.length === 0 || end < heads[rule + 1] || !isClassAtom(head[0]) || !isClassAtom(body[0])) continue;
    standIns[helper] = resolve(predicates[bodies[rule]]);
    dropped[rule] = 1;
    hasUnfolded = true;
  }
  for (let predicate = 0; predicate < standIns.length; predicate++) standIns[predicate] = resolve(predicate);
  for (let place = 0; place < predicates.length; place++) predicates[place] = standIns[predicates[place]];
  return hasUnfolded;
}
