import { InputError } from "@tyto/limits";
import { DATATYPES } from "./datatype-map.ts";
import type { Datatype, Family, Value } from "./family.ts";
import { encodeLiteral } from "./literal.ts";
import type { DataRange, Facet, Literal } from "./model.ts";
import { mergeAll } from "./steps.ts";
import { parseValue } from "./value.ts";
import { ALL_VALUES, NO_VALUES, ValueSet } from "./value-set.ts";

const evaluated = new WeakMap<DataRange, ValueSet>();
const spaces = new Map<string, ValueSet>();

/** The values of a range. Throws `InputError` on an unknown datatype, a bad facet or an ill-typed literal. */
export function valueSet(range: DataRange): ValueSet {
  let set = evaluated.get(range);
  if (!set) {
    set = evaluate(range);
    evaluated.set(range, set);
  }
  return set;
}

function evaluate(range: DataRange): ValueSet {
  switch (range.kind) {
    case "datatype":
      return spaceOf(range.iri);
    case "restriction":
      return range.facets.reduce((set, f) => set.intersect(facetSet(range.datatype, f)), spaceOf(range.datatype));
    case "oneOf":
      return enumeration(range.values);
    case "not":
      return valueSet(range.range).complement();
    case "and":
      return range.ranges.reduce((set, part) => set.intersect(valueSet(part)), ALL_VALUES);
    case "or":
      return mergeAll([NO_VALUES, ...range.ranges.map(valueSet)], (a, b) => a.union(b));
  }
}

function datatypeOf(iri: string): Datatype {
  const datatype = DATATYPES.get(iri);
  if (!datatype) throw new InputError(`unknown datatype <${iri}>`);
  return datatype;
}

function spaceOf(iri: string): ValueSet {
  const space = spaces.get(iri) ?? new ValueSet(datatypeOf(iri).space());
  spaces.set(iri, space);
  return space;
}

function wellTyped(literal: Literal): Value {
  const value = parseValue(literal);
  if (!value) throw new InputError(`ill-typed literal ${encodeLiteral(literal)}`);
  return value;
}

function facetSet(datatype: string, { facet, value }: Facet): ValueSet {
  const parts = datatypeOf(datatype).facet?.(facet, wellTyped(value));
  if (!parts) throw new InputError(`<${datatype}> has no facet <${facet}> with the value ${encodeLiteral(value)}`);
  return new ValueSet(parts);
}

function enumeration(literals: readonly Literal[]): ValueSet {
  const byFamily = new Map<Family, Value[]>();
  for (const value of literals.map(wellTyped)) {
    const values = byFamily.get(value.family) ?? [];
    values.push(value);
    byFamily.set(value.family, values);
  }
  return new ValueSet([...byFamily].map(([family, values]) => family.setOf(values)));
}

const literalKey = (literal: Literal): string => JSON.stringify(encodeLiteral(literal));

/** Two keys are equal exactly if the ranges are written alike. */
export function rangeKey(range: DataRange): string {
  switch (range.kind) {
    case "datatype":
      return JSON.stringify(range.iri);
    case "restriction": {
      const facets = range.facets.map(({ facet, value }) => JSON.stringify(facet) + literalKey(value));
      return `${JSON.stringify(range.datatype)}[${facets}]`;
    }
    case "oneOf":
      return `{${range.values.map(literalKey)}}`;
    case "not":
      return `not(${rangeKey(range.range)})`;
    default:
      return `${range.kind}(${range.ranges.map(rangeKey)})`;
  }
}
