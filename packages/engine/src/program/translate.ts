import { builtin, type Value } from "@tyto/datatypes";
import {
  type BodyAtom,
  bindersOf,
  DIFFERENT_FROM,
  type PredicateAtom,
  SAME_AS,
  Sort,
  type Rule as SourceRule,
  sortOf,
  type Term,
  type ValueAtom,
} from "@tyto/dlp";
import { InputError } from "@tyto/limits";
import type { Slots } from "../evaluate/relation.ts";
import { isSuccessor, type Universe } from "../universe.ts";
import {
  type Arg,
  type Atom,
  atom,
  type Condition,
  FAILS,
  type Filter,
  isVariable,
  type Predicate,
  type Rule,
  rule,
  unaryTest,
  variable,
  variablesOf,
} from "./rule.ts";

/** How names are resolved. */
export interface Signature {
  readonly universe: Universe;
  readonly hu: Predicate;
  /** With `onlyStored`, a twin that no rule derives. */
  predicate(name: string, arity: number, onlyStored?: boolean): Predicate;
  /** Whether rules can derive it by its name: it is no twin, and none of the engine's own. */
  isNamed(predicate: Predicate): boolean;
  /** The id of an individual; or, if it may turn out to be merged into another, a class that follows it there. */
  individual(name: string): Arg | Predicate;
}

export interface Translation {
  readonly rule: Rule;
  readonly variables: ReadonlyMap<string, Arg>;
}

function sidesOf(part: BodyAtom): readonly Term[] | undefined {
  if (part.kind === "equal") return [part.left, part.right];
  return part.kind === "predicate" && part.predicate === SAME_AS && part.terms.length === 2 ? part.terms : undefined;
}

export function isInequality(part: BodyAtom): part is PredicateAtom & { readonly terms: readonly [Term, Term] } {
  return part.kind === "predicate" && part.predicate === DIFFERENT_FROM && part.terms.length === 2;
}

/** The same as `translate` for a rule that has only predicates over variables, as nearly all do; nothing for another. */
export function translateSimply({ head, body }: SourceRule, signature: Signature): Rule | undefined {
  const names: string[] = [];
  const atomsOf = (parts: readonly BodyAtom[], inBody: boolean): Atom[] | undefined => {
    const atoms: Atom[] = [];
    for (const part of parts) {
      if (part.kind !== "predicate" || part.predicate === SAME_AS || part.predicate === DIFFERENT_FROM)
        return undefined;
      const args: Arg[] = [];
      for (const term of part.terms) {
        if (term.kind !== "variable" || (!inBody && !names.includes(term.name))) return undefined;
        args.push(variable(names.includes(term.name) ? names.indexOf(term.name) : names.push(term.name) - 1));
      }
      atoms.push({ predicate: signature.predicate(part.predicate, args.length, inBody && part.stored), args });
    }
    return atoms;
  };
  const atoms = atomsOf(body, true);
  const heads = atoms && atomsOf(head, false);
  return atoms && heads && rule(heads, atoms);
}

/**
 * Puts a rule on integers. Rules need only hold among the terms that no equality has rewritten, and two of those are
 * equal only if they are the same; so an equality in the body is just unification. An inequality there is an
 * equality in the head.
 *
 * @returns nothing if the body can never hold
 */
export function translate({ head, body }: SourceRule, signature: Signature): Translation | undefined {
  const { universe } = signature;
  const known = new Map<string, Arg>();
  const bindings = new Map<Arg, Arg>();
  const followers: Atom[] = [];
  const resolve = (arg: Arg): Arg => (bindings.has(arg) ? resolve(bindings.get(arg) as Arg) : arg);

  const argOf = (term: Term): Arg => {
    if (term.kind === "literal") return universe.idOfLiteral(term.literal);
    const key = term.kind === "variable" ? `?${term.name}` : term.name;
    if (!known.has(key)) {
      const meaning = term.kind === "individual" ? signature.individual(term.name) : undefined;
      const arg = typeof meaning === "number" ? meaning : variable(known.size);
      if (typeof meaning === "object") followers.push(atom(meaning, arg));
      known.set(key, arg);
    }
    return resolve(known.get(key) as Arg);
  };
  for (const part of body) {
    const [left, right] = sidesOf(part)?.map(argOf) ?? [];
    if (left === right) continue;
    if (!isVariable(left) && !isVariable(right)) return undefined;
    bindings.set(Math.min(left, right), Math.max(left, right));
  }

  const [heads, atoms]: Atom[][] = [[], []];
  const equalities: [Arg, Arg][] = [];
  const conditions: Condition[] = [];
  const filters: Filter[] = [];
  const condition = (part: ValueAtom, negated: boolean): Condition =>
    part.kind === "range"
      ? { kind: "range", negated, range: part.range, args: [argOf(part.term)] }
      : { kind: "compare", negated, comparison: part.comparison, args: [part.left, part.right].map(argOf) };
  for (const [parts, inBody] of [[head, false] as const, [body, true] as const]) {
    for (const part of parts) {
      const sides = sidesOf(part);
      if (sides) {
        if (!inBody) equalities.push([argOf(sides[0]), argOf(sides[1])]);
      } else if (inBody && isInequality(part)) {
        equalities.push([argOf(part.terms[0]), argOf(part.terms[1])]);
      } else if (part.kind === "predicate") {
        (inBody ? atoms : heads).push(
          atom(signature.predicate(part.predicate, part.terms.length, inBody && part.stored), ...part.terms.map(argOf)),
        );
      } else if (part.kind === "named") {
        filters.push({
          ...unaryTest(argOf(part.term), (id) => sortOf(id) === Sort.iri || sortOf(id) === Sort.literal),
          excludesSuccessors: true,
        });
      } else if (part.kind === "unnamed") {
        filters.push(unaryTest(argOf(part.term), isSuccessor));
      } else if (part.kind === "builtin") {
        const binds = [...bindersOf({ head, body }).values()].includes(part);
        filters.push(builtinFilter(part.iri, part.terms.map(argOf), binds, universe));
      } else if (part.kind !== "equal") {
        conditions.push(condition(part, inBody));
      }
    }
  }
  atoms.unshift(...followers.map(({ predicate, args }) => atom(predicate, resolve(args[0]))));

  // A variable that only equalities mention ranges over the individuals.
  const bound = new Set([
    ...variablesOf(atoms),
    ...filters.flatMap(({ args, solutions }) => (solutions ? args[0] : [])),
  ]);
  const variables = new Map(
    [...known].filter(([key]) => key[0] === "?").map(([key, arg]) => [key.slice(1), resolve(arg)]),
  );
  for (const arg of new Set(variables.values()))
    if (isVariable(arg) && !bound.has(arg)) atoms.push(atom(signature.hu, arg));
  return { rule: rule(heads, atoms, { equalities, conditions, filters }), variables };
}

/**
 * A built-in holds only of values that are known. As a test it promotes numbers, so that it accepts more than the one
 * value that it computes. Which of the two it does must therefore depend on the rule, and never on the order of a join.
 *
 * @param binds whether nothing else gives its first argument
 */
function builtinFilter(iri: string, args: readonly Arg[], binds: boolean, universe: Universe): Filter {
  const operation = builtin(iri);
  if (!operation) throw new InputError(`<${iri}> is not a built-in that Tyto knows`);
  const operands = (ids: Int32Array, slots: Slots): Value[] | undefined => {
    const values = slots.map((slot) => universe.valueOf(ids[slot]));
    return values.every((value) => value !== undefined) ? values : undefined;
  };
  const computed: Filter["computed"] = {};
  const compute = (ids: Int32Array, slots: Slots): number => {
    const values = operands(ids, slots.slice(1));
    const result = values && operation.compute(values);
    if (!result) return FAILS;
    const id = universe.idOfLiteral(result);
    computed.onValue?.(id);
    return id;
  };
  return {
    args,
    excludesSuccessors: true,
    holds(ids, slots) {
      if (binds) return compute(ids, slots) === ids[slots[0]];
      const values = operands(ids, slots);
      return values !== undefined && operation.test(values);
    },
    computed: binds ? computed : undefined,
    solutions: binds ? [{ position: 0, creates: true, compute }] : undefined,
  };
}
