import type { Comparison, DataRange } from "@tyto/datatypes";
import { InputError, type Place } from "@tyto/limits";
import type { ClassExpression, Iri } from "./model.ts";
import { TYTO } from "./vocabulary.ts";

/** Well-formed OWL that the axiom model cannot hold. In a document it is a gap; anywhere else, bad input. */
export class Unsupported extends InputError {}

interface Predicate {
  readonly comparison: Comparison;
  readonly complement: Comparison;
  readonly swapped: boolean;
}

const PREDICATES: ReadonlyMap<Iri, Predicate> = new Map([
  [`${TYTO}lessThan`, { comparison: "<", complement: "!<", swapped: false }],
  [`${TYTO}lessThanOrEqual`, { comparison: "<=", complement: "!<=", swapped: false }],
  [`${TYTO}equal`, { comparison: "=", complement: "!=", swapped: false }],
  [`${TYTO}notEqual`, { comparison: "!=", complement: "=", swapped: false }],
  [`${TYTO}greaterThan`, { comparison: "<", complement: "!<", swapped: true }],
  [`${TYTO}greaterThanOrEqual`, { comparison: "<=", complement: "!<=", swapped: true }],
]);

export const COMPARISON_NAMES: readonly string[] = [...PREDICATES.keys()].map((iri) => iri.slice(TYTO.length));

/** `DataSomeValuesFrom` or `DataAllValuesFrom`, over one property or two. */
export function dataQuantifier(
  quantifier: "some" | "all",
  properties: readonly Iri[],
  range: DataRange,
  place: Place,
): ClassExpression {
  let [core, negated] = [range, false];
  while (core.kind === "not") [core, negated] = [core.range, !negated];
  const predicate = core.kind === "datatype" ? PREDICATES.get(core.iri) : undefined;
  if (properties.length === 1 && !predicate) {
    return { kind: quantifier === "some" ? "dataSome" : "dataAll", property: properties[0], range };
  }
  if (properties.length !== 2 || !predicate) {
    const names = COMPARISON_NAMES.join(", ");
    throw new Unsupported(`a comparison takes two data properties and one of ${names} in <${TYTO}>`, place);
  }
  const [left, right] = predicate.swapped ? properties.toReversed() : properties;
  const comparison = negated ? predicate.complement : predicate.comparison;
  return { kind: quantifier === "some" ? "compareSome" : "compareAll", left, comparison, right };
}

/** The binary data range that stands for a comparison. */
export function comparisonRange(comparison: Comparison): DataRange {
  for (const [iri, predicate] of PREDICATES) if (predicate.comparison === comparison) return { kind: "datatype", iri };
  return { kind: "not", range: comparisonRange(comparison === "!<" ? "<" : "<=") };
}
