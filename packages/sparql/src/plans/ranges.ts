import { type DataRange, decodeLiteral, type Literal, OWL, XSD } from "@tyto/datatypes";
import { isLiteral } from "@tyto/results";
import type { Expression } from "../algebra/model.ts";
import { atomicOf } from "../expressions/values.ts";
import { isName } from "../facts.ts";
import type { Restriction } from "../graph/facts.ts";
import { isVariable } from "../plain.ts";

type Side = "min" | "max";

/** The bounds that `?variable operator constant` sets. */
const SIDES: Readonly<Record<string, readonly Side[]>> = {
  "<": ["max"],
  "<=": ["max"],
  ">": ["min"],
  ">=": ["min"],
  "=": ["min", "max"],
};

const NUMBERS: ReadonlySet<string> = new Set(["integer", "decimal", "double", "float"].map((type) => XSD + type));
/** More than a number can move when SPARQL promotes it to a float. */
const ROUNDING = 1e-6;
/** More than two times can differ by their zones. */
const ZONES_MS = 2 * 24 * 3600 * 1000;

/**
 * Ranges outside which a filter cannot hold, for the engine to read by an index. SPARQL compares numbers across types
 * and times across zones as OWL does not, so each range is a little wider than its filter, which still decides.
 */
export function restrictionsOf(conditions: readonly Expression[]): Restriction[] {
  const ranges = new Map<string, DataRange[]>();
  for (const [name, range] of conditions.flatMap(comparisonIn)) ranges.set(name, [...(ranges.get(name) ?? []), range]);
  return [...ranges].map(([name, all]) => [name, all.length === 1 ? all[0] : { kind: "and", ranges: all }]);
}

/** A variable, and the IRIs of which it has to be one if the condition is to hold. */
export function choiceIn(condition: Expression): { variable: string; iris: Set<string> } | undefined {
  if (condition.kind !== "call") return undefined;
  const { name, operands } = condition;
  if (name === "||") {
    const choices = operands.map(choiceIn);
    const [first] = choices;
    if (!first || choices.some((choice) => choice?.variable !== first.variable)) return undefined;
    return { variable: first.variable, iris: new Set(choices.flatMap((choice) => [...(choice?.iris ?? [])])) };
  }
  const terms = operands.flatMap((operand) => (operand.kind === "term" ? operand.term : []));
  if (!["=", "sameterm", "in"].includes(name) || terms.length < operands.length) return undefined;
  const [variable, ...iris] = name === "in" || isVariable(terms[0]) ? terms : terms.toReversed();
  return isVariable(variable) && iris.every(isName) ? { variable, iris: new Set(iris) } : undefined;
}

function comparisonIn(condition: Expression): Restriction[] {
  if (condition.kind !== "call" || !Object.hasOwn(SIDES, condition.name)) return [];
  const terms = condition.operands.flatMap((operand) => (operand.kind === "term" ? operand.term : []));
  const [variable, constant] = [terms.find(isVariable), terms.find(isLiteral)];
  if (!variable || !constant || !atomicOf(constant)) return [];
  const flip = (side: Side): Side => (side === "min" ? "max" : "min");
  const sides = variable === terms[0] ? SIDES[condition.name] : SIDES[condition.name].map(flip);
  const range = rangeAround(decodeLiteral(constant), sides);
  return range ? [[variable, range]] : [];
}

function rangeAround({ lexical: value, datatype }: Literal, sides: readonly Side[]): DataRange | undefined {
  const between = (base: string, type: string, bound: (direction: number) => string): DataRange => ({
    kind: "restriction",
    datatype: base,
    facets: sides.map((side) => ({
      facet: `${XSD}${side}Inclusive`,
      value: { lexical: bound(side === "min" ? -1 : 1), datatype: type },
    })),
  });

  const number = Number(value);
  if (NUMBERS.has(datatype) && Math.abs(number) < 1e20) {
    const bound = (direction: number): string =>
      (number + direction * ROUNDING * Math.max(1, Math.abs(number))).toFixed(9);
    const binary = [`${XSD}double`, `${XSD}float`].map((type) => between(type, type, bound));
    return { kind: "or", ranges: [between(`${OWL}real`, `${XSD}decimal`, bound), ...binary] };
  }

  const day = /^[1-8]\d{3}-\d\d-\d\d/.exec(value)?.[0];
  if ((datatype === `${XSD}dateTime` || datatype === `${XSD}date`) && day && !Number.isNaN(Date.parse(day))) {
    // A day more for the time within the day, and one for a value whose own zone is unknown.
    const bound = (direction: number): string => new Date(Date.parse(day) + direction * 2 * ZONES_MS).toISOString();
    const dates = between(`${XSD}date`, `${XSD}date`, (direction) => bound(direction).slice(0, 10));
    return datatype === `${XSD}date` ? dates : between(datatype, datatype, bound);
  }

  const isOneString = datatype === `${XSD}string` && sides.length === 2;
  return isOneString ? { kind: "oneOf", values: [{ lexical: value, datatype }] } : undefined;
}
