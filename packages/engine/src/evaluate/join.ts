import { type Arg, FAILS, type Filter, isVariable, type Solution } from "../program/rule.ts";
import { type Index, NO_ROW, type Relation, type Slots } from "./relation.ts";

export interface Pattern {
  readonly relation: Relation;
  /** In a body, a second relation that the tuple may come from. */
  readonly or?: Relation;
  readonly args: readonly Arg[];
}

export const partsOf = ({ relation, or }: Pattern): Relation[] => (or ? [relation, or] : [relation]);

export const sizeOf = ({ relation, or }: Pattern): number => relation.size + (or?.size ?? 0);

/** A Horn rule over relations. */
export interface HornRule {
  readonly head: Pattern;
  readonly body: readonly Pattern[];
  readonly filters: readonly Filter[];
}

/** Derives all that follows from a range of rows of one body atom, joined with the whole of the others. */
export type Join = (relation: Relation, from: number, to: number) => void;

/** How many rows a look-up may find between two checkpoints. */
const STRIDE = 1 << 18;

type Step = () => void;
/** A step, given what comes after it. */
type Stage = (next: Step) => Step;

/** A solution that the known arguments allow. */
export function solutionOf(filter: Filter, isKnown: (arg: Arg) => boolean, creating: boolean): Solution | undefined {
  return filter.solutions?.find(
    ({ position, creates }) =>
      (creating || !creates) && filter.args.every((arg, i) => isKnown(arg) === (i !== position)),
  );
}

/**
 * How far an atom can fan out: 0 for a test, 1 for a look-up by subject, 2 for any other look-up, 3 for a scan. Subjects
 * have few objects as a rule, while an object may be a hub.
 */
export function reachOf(args: readonly Arg[], isKnown: (arg: Arg) => boolean): number {
  if (args.every(isKnown)) return 0;
  return isKnown(args[0]) ? 1 : args.some(isKnown) ? 2 : 3;
}

/**
 * Plans a nested-loop join from one atom outwards, and compiles it to a chain of closures over one array of registers.
 * Each filter runs as soon as it can, and the next atom is the one with least left to bind, then the smallest.
 */
export function compileJoin(
  { head, body, filters }: HornRule,
  driver: Pattern | undefined,
  checkpoint: () => void,
): Join {
  const registers = new Int32Array([head, ...body, ...filters].reduce((sum, { args }) => sum + 2 * args.length, 0));
  const places = new Map<Arg, number>();
  let used = 0;
  const isKnown = (arg: Arg): boolean => !isVariable(arg) || places.has(arg);
  const slotOf = (arg: Arg): number => {
    if (!places.has(arg)) {
      registers[used] = arg;
      places.set(arg, used++);
    }
    return places.get(arg) as number;
  };

  const stages: Stage[] = [];
  const indexes: Index[] = [];
  const atoms = new Set(body.filter((pattern) => pattern !== driver));
  const tests = new Set(filters);

  /** Where to put these columns of a row. A column whose argument is known already is compared afterwards. */
  const bind = (args: readonly Arg[], columns: Slots): { targets: Slots; checks: Stage[] } => {
    const checks: Stage[] = [];
    const targets = columns.map((column) => {
      if (!isKnown(args[column])) return slotOf(args[column]);
      const [expected, found] = [slotOf(args[column]), used++];
      checks.push((next) => () => registers[expected] === registers[found] && next());
      return found;
    });
    return { targets, checks };
  };

  const applyFilters = (creating: boolean): void => {
    for (let progress = true; progress; ) {
      progress = false;
      for (const filter of tests) {
        const solution = solutionOf(filter, isKnown, creating);
        if (!solution && !filter.args.every(isKnown)) continue;
        const slots = filter.args.map(slotOf);
        stages.push(solution ? solving(solution, registers, slots) : testing(filter, registers, slots));
        tests.delete(filter);
        progress = true;
      }
    }
  };

  const first = driver && bind(driver.args, driver.relation.columns);
  stages.push(...(first?.checks ?? []));
  const isStuck = (): boolean => ![...atoms].some(({ args }) => args.some(isKnown));
  const cost = (pattern: Pattern): number => reachOf(pattern.args, isKnown) * 2 ** 31 + sizeOf(pattern);
  for (applyFilters(isStuck()); atoms.size > 0; applyFilters(isStuck())) {
    const pattern = [...atoms].reduce((best, other) => (cost(other) < cost(best) ? other : best));
    atoms.delete(pattern);
    const { relation, args } = pattern;
    const keys = relation.columns.filter((column) => isKnown(args[column]));
    const rest = relation.columns.filter((column) => !keys.includes(column));
    const keySlots = keys.map((column) => slotOf(args[column]));
    if (rest.length === 0) {
      stages.push(having(pattern, registers, keySlots));
      continue;
    }
    const { targets, checks } = bind(args, rest);
    const own = partsOf(pattern).map((part) => part.index(keys));
    indexes.push(...own);
    // If nothing further on reads what this atom binds, one match is as good as all.
    const read = [head, ...atoms, ...tests].some((later) => rest.some((column) => later.args.includes(args[column])));
    if (read || checks.length > 0) {
      stages.push(
        either(own.map((index) => matching(index, keySlots, rest, targets, registers, checkpoint))),
        ...checks,
      );
    } else {
      const [one, other] = own;
      const matches = (index: Index | undefined): boolean => !!index && index.first(registers, keySlots) !== NO_ROW;
      stages.push((next) => () => (matches(one) || matches(other)) && next());
    }
  }

  const headSlots = head.args.map(slotOf);
  const rest = stages.reduceRight<Step>((next, stage) => stage(next), adding(head.relation, registers, headSlots));
  return (relation, from, to) => {
    for (const index of indexes) index.update();
    if (!first) return rest();
    scan(relation.data, from, to, first.targets, registers, rest);
  };
}

/* Nearly all tuples have one or two ids, and each step below has a way of its own for those. */

function scan(data: Int32Array, from: number, to: number, targets: Slots, registers: Int32Array, next: Step): void {
  const [one, other] = targets;
  const arity = targets.length;
  for (let row = from; row < to; row++) {
    if (arity === 1) {
      registers[one] = data[row];
    } else if (arity === 2) {
      registers[one] = data[2 * row];
      registers[other] = data[2 * row + 1];
    } else {
      for (let i = 0; i < arity; i++) registers[targets[i]] = data[row * arity + i];
    }
    next();
  }
}

function having({ relation, or }: Pattern, registers: Int32Array, slots: Slots): Stage {
  const [one, other] = slots;
  if (slots.length === 1) return (next) => () => (relation.has1(registers[one]) || or?.has1(registers[one])) && next();
  if (slots.length !== 2)
    return (next) => () => (relation.has(registers, slots) || or?.has(registers, slots)) && next();
  return (next) => () =>
    (relation.has2(registers[one], registers[other]) || or?.has2(registers[one], registers[other])) && next();
}

function testing(filter: Filter, registers: Int32Array, slots: Slots): Stage {
  const { absentFrom, test } = filter;
  const [one, other = one] = slots;
  if (test) return (next) => () => test(registers[one], registers[other]) && next();
  if (absentFrom?.arity === 1) return (next) => () => absentFrom.has1(registers[one]) || next();
  if (absentFrom?.arity === 2) return (next) => () => absentFrom.has2(registers[one], registers[other]) || next();
  return (next) => () => filter.holds(registers, slots) && next();
}

function adding(relation: Relation, registers: Int32Array, slots: Slots): Step {
  const [one, other] = slots;
  if (slots.length === 1) return () => relation.add1(registers[one]);
  if (slots.length === 2) return () => relation.add2(registers[one], registers[other]);
  return () => relation.add(registers, slots);
}

function solving({ position, compute }: Solution, registers: Int32Array, slots: Slots): Stage {
  return (next) => () => {
    registers[slots[position]] = compute(registers, slots);
    if (registers[slots[position]] !== FAILS) next();
  };
}

function either([one, other]: readonly Stage[]): Stage {
  if (!other) return one;
  return (next) => {
    const [first, second] = [one(next), other(next)];
    return () => {
      first();
      second();
    };
  };
}

function matching(
  index: Index,
  key: Slots,
  columns: Slots,
  targets: Slots,
  registers: Int32Array,
  checkpoint: () => void,
): Stage {
  const { relation } = index;
  const { arity } = relation;
  let found = 0;
  return (next) => () => {
    for (let row = index.first(registers, key); row !== NO_ROW; row = index.previous[row]) {
      for (let i = 0; i < columns.length; i++) registers[targets[i]] = relation.data[row * arity + columns[i]];
      next();
      if (++found % STRIDE === 0) checkpoint();
    }
  };
}
