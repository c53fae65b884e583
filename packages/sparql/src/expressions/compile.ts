import { xpath } from "@tyto/datatypes";
import type { Limits } from "@tyto/limits";
import type { Expression, Operation } from "../algebra/model.ts";
import { isVariable } from "../plain.ts";
import type { Solution } from "../solutions.ts";
import { interruptible } from "./backtracking.ts";
import type { BlankNodes } from "./blank-nodes.ts";
import { equal } from "./comparison.ts";
import { BUILTINS, cast, iriOf } from "./functions.ts";
import {
  atomicOf,
  type Builtin,
  nodeOf,
  type Outcome,
  simpleTextOf,
  truthOf,
  truthValue,
  type Value,
} from "./values.ts";

export type Evaluate = (solution: Solution) => Outcome;

/** What is the same for all the expressions of a query. */
export interface Surroundings {
  readonly limits: Limits;
  readonly now: xpath.Moment;
  readonly base: string | undefined;
  readonly blankNodes: BlankNodes;
  /** Whether a pattern has a solution, once the values of another are put for its variables. */
  exists(pattern: Operation): (solution: Solution) => boolean;
}

/** An expression as a function of a solution. */
export function compile(expression: Expression, surroundings: Surroundings): Evaluate {
  switch (expression.kind) {
    case "term": {
      const { term } = expression;
      if (isVariable(term)) return (solution) => solution[term];
      const atomic = atomicOf(term);
      // A constant is read just once, unless its spelling would be lost.
      const constant = atomic && nodeOf(atomic) === term ? atomic : term;
      return () => constant;
    }
    case "cast":
      return strict((value) => cast(value, expression.datatype), [compile(expression.operand, surroundings)]);
    case "exists": {
      const holds = surroundings.exists(expression.pattern);
      return (solution) => xpath.boolean(holds(solution));
    }
    case "call": {
      const operands = expression.operands.map((operand) => compile(operand, surroundings));
      warnOfBadPattern(expression.name, expression.operands, surroundings.limits);
      return call(expression.name, operands, surroundings);
    }
  }
}

function call(name: string, operands: readonly Evaluate[], { now, base, blankNodes, limits }: Surroundings): Evaluate {
  const [first, ...rest] = operands;
  switch (name) {
    case "||":
    case "&&":
      return (solution) => truthValue(decide(name === "||", operands, (operand) => truthOf(operand(solution))));
    case "in":
    case "notin":
      return (solution) => {
        const found = isAmong(first(solution), rest, solution);
        return truthValue(found === undefined ? undefined : found === (name === "in"));
      };
    case "bound":
      return (solution) => xpath.boolean(first(solution) !== undefined);
    case "if":
      return (solution) => {
        const truth = truthOf(first(solution));
        return truth === undefined ? undefined : rest[truth ? 0 : 1](solution);
      };
    case "coalesce":
      return (solution) => operands.reduce<Outcome>((found, operand) => found ?? operand(solution), undefined);
    case "now":
      return () => now;
    case "iri":
    case "uri":
      return strict((value) => iriOf(value, base), operands);
    case "regex":
    case "replace":
      return strict(interruptible(BUILTINS[name], limits), operands);
    case "bnode":
      if (!first) return () => blankNodes.fresh();
      return (solution) => {
        const label = simpleTextOf(first(solution));
        return label === undefined ? undefined : blankNodes.labelled(label, solution);
      };
    default:
      if (!Object.hasOwn(BUILTINS, name)) throw new Error(`no function for ${name}`);
      return strict(BUILTINS[name], operands);
  }
}

function strict(builtin: Builtin, operands: readonly Evaluate[]): Evaluate {
  return (solution) => {
    const values: Value[] = [];
    for (const operand of operands) {
      const value = operand(solution);
      if (value === undefined) return undefined;
      values.push(value);
    }
    return builtin(...values);
  };
}

/** Logic with errors: one `decisive` truth settles it whatever else fails, as true does in `||`. */
function decide<Item>(
  decisive: boolean,
  items: readonly Item[],
  truthFor: (item: Item) => boolean | undefined,
): boolean | undefined {
  let outcome: boolean | undefined = !decisive;
  for (const item of items) {
    const truth = truthFor(item);
    if (truth === decisive) return decisive;
    if (truth === undefined) outcome = undefined;
  }
  return outcome;
}

function isAmong(value: Outcome, members: readonly Evaluate[], solution: Solution): boolean | undefined {
  return decide(true, members, (member) => {
    const other = member(solution);
    return value === undefined || other === undefined ? undefined : equal(value, other);
  });
}

/** A constant pattern that is bad fails in every solution, which would look as if nothing matched. */
function warnOfBadPattern(name: string, [, ...rest]: readonly Expression[], limits: Limits): void {
  if (name !== "regex" && name !== "replace") return;
  const constants = rest.flatMap((each) => (each.kind === "term" && !isVariable(each.term) ? each.term : []));
  if (constants.length < rest.length || BUILTINS[name]('""', ...constants) !== undefined) return;
  const reason = name === "regex" ? "is not valid" : "is not valid, or matches the empty string,";
  limits.warn(`${name.toUpperCase()} with ${constants.join(", ")} ${reason} in XPath, so it fails in every solution`);
}
