import type { IdRange } from "@tyto/dlp";
import { Phase } from "../evaluate/evaluator.ts";
import type { Pattern } from "../evaluate/join.ts";
import { Relation } from "../evaluate/relation.ts";
import { inSlice } from "../magic/narrowing.ts";
import {
  type Arg,
  type AtMost,
  type Atom,
  atom,
  bodyOf,
  canBeSuccessor,
  isConstraining,
  isVariable,
  offersChoice,
  type Predicate,
  type Rule,
  unaryTest,
  X,
  Y,
} from "../program/rule.ts";
import { isSuccessor } from "../universe.ts";
import type { Workspace } from "../workspace.ts";

/** Bindings for some variables of a rule. With no pattern, it allows all. */
export type Guard = readonly Pattern[];

/** The instances from which a check starts: those that some guard allows. */
export interface Scope {
  instancesOf(rule: Rule): Guard[];
  /** Guards on `X` alone, the individual whose neighbours are counted. */
  ownersOf(restriction: AtMost): Guard[];
  /** Some bindings, less those that are seen at once to lead only to instances in scope. */
  outside?(rule: Rule, bindings: Pattern): Pattern;
}

export const WHOLE: Scope = { instancesOf: () => [[]], ownersOf: () => [[]] };

/**
 * The choices and constraints that are about the terms in a range of ids, or about their `a_f`. Which variable of a rule
 * that means depends on the program alone, so ranges that cover the ids cover the instances.
 */
export function sliceScope({ program, bounds, evaluator, magic }: Workspace, ids: IdRange): Scope {
  const columns = new Map<Predicate, Relation[]>();
  const collect = (part: Atom, column: number, wanted: Arg, relation: Relation): void => {
    magic.demandAll(part.predicate, { kind: "ids", ids, column });
    const [head, filters] = [{ relation, args: [wanted] }, [inSlice(part.args[column], ids)]];
    evaluator.addRule({ head, body: [bounds.possible(part)], filters }, Phase.possible, part.predicate.stratum + 1);
  };
  const termsIn = (predicate: Predicate, column: number): Relation => {
    const relations = columns.get(predicate) ?? [];
    columns.set(predicate, relations);
    if (!relations[column]) {
      const args = Array.from({ length: predicate.arity }, (_, at) => ~at);
      relations[column] = new Relation(1);
      collect({ predicate, args }, column, args[column], relations[column]);
    }
    return relations[column];
  };
  let successors: Relation | undefined;
  const successorsInside = (): Relation => {
    if (!successors) {
      successors = new Relation(1);
      const supplied = program.rules.flatMap(({ role, head }) => (role === "supply" ? head[0].predicate : []));
      for (const own of new Set(supplied)) collect(atom(own, X, Y), 0, Y, successors);
    }
    return successors;
  };

  const guardsOn = (rule: Pick<Rule, "body" | "filters">, only?: Arg): Guard[] => {
    const anchor = anchorOf(rule.body, only);
    if (!anchor) return ids.from === 0 ? [[]] : [];
    const { predicate, column, arg } = anchor;
    const relations = [termsIn(predicate, column), ...(canBeSuccessor(arg, rule) ? [successorsInside()] : [])];
    return relations.map((relation) => [{ relation, args: [arg] }]);
  };
  return {
    instancesOf: (rule) => (offersChoice(rule) ? guardsOn(rule) : []),
    ownersOf: (restriction) => guardsOn({ body: bodyOf(restriction), filters: [] }, X),
    outside(rule, bindings): Pattern {
      const arg = offersChoice(rule) && isConstraining(rule) ? anchorOf(rule.body)?.arg : undefined;
      if (arg === undefined || !bindings.args.includes(arg)) return bindings;
      const head = { relation: new Relation(bindings.args.length), args: bindings.args };
      const filters = [unaryTest(arg, (id) => id < ids.from || id >= ids.to || isSuccessor(id))];
      evaluator.addRule({ head, body: [bindings], filters }, Phase.certain, 0);
      return head;
    },
  };
}

/** The place of a variable in the atom that is easiest to list. */
function anchorOf(body: readonly Atom[], only?: Arg): { predicate: Predicate; column: number; arg: Arg } | undefined {
  const places = body.flatMap(({ predicate, args }) =>
    args.flatMap((arg, column) => (isVariable(arg) && arg === (only ?? arg) ? { predicate, column, arg } : [])),
  );
  return places.toSorted((one, other) => one.predicate.effort - other.predicate.effort)[0];
}
