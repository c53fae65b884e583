import { InputError, LimitError } from "@tyto/limits";
import { DATATYPES } from "./datatype-map.ts";
import type { Family, Value } from "./family.ts";
import { KnownSet } from "./known-set.ts";
import { encodeLiteral } from "./literal.ts";
import type { DataRange, Facet, Literal } from "./model.ts";
import { isMisspelt, opaqueLiteral } from "./opaque.ts";
import { mergeAll } from "./steps.ts";
import { parseValue } from "./value.ts";
import { EVERYTHING, isLiteral, isOfType, NOTHING, ValueSet } from "./value-set.ts";

const MAX_OPAQUE_MEMBERS = 1000;

const evaluated = new WeakMap<DataRange, ValueSet>();
const spaces = new Map<string, ValueSet>();

/** The values of a range. Throws `InputError` on a misspelt datatype of XML Schema, a bad facet or an ill-typed literal. */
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
      return range.ranges.reduce((set, part) => set.intersect(valueSet(part)), EVERYTHING);
    case "or":
      return mergeAll([NOTHING, ...range.ranges.map(valueSet)], (a, b) => a.union(b));
  }
}

function spaceOf(iri: string): ValueSet {
  let space = spaces.get(iri);
  if (!space) {
    const datatype = DATATYPES.get(iri);
    if (!datatype && isMisspelt(iri)) throw new InputError(`unknown datatype <${iri}>`);
    space = datatype ? new ValueSet(new KnownSet(datatype.space())) : ValueSet.where(isOfType(iri));
    spaces.set(iri, space);
  }
  return space;
}

function wellTyped(literal: Literal): Value {
  const value = parseValue(literal);
  if (!value) throw new InputError(`ill-typed literal ${encodeLiteral(literal)}`);
  return value;
}

function facetSet(iri: string, { facet, value }: Facet): ValueSet {
  const datatype = DATATYPES.get(iri);
  if (!datatype) return ValueSet.where({ kind: "facet", key: `${iri} ${facet} ${encodeLiteral(value)}` });
  const parts = datatype.facet?.(facet, wellTyped(value));
  if (!parts) throw new InputError(`<${iri}> has no facet <${facet}> with the value ${encodeLiteral(value)}`);
  return new ValueSet(new KnownSet(parts));
}

function enumeration(literals: readonly Literal[]): ValueSet {
  const byFamily = new Map<Family, Value[]>();
  const opaque: ValueSet[] = [];
  for (const value of literals.map(wellTyped)) {
    const literal = opaqueLiteral(value);
    if (literal) opaque.push(ValueSet.where(isOfType(literal.datatype)).intersect(ValueSet.where(isLiteral(literal))));
    else if (!byFamily.get(value.family)?.push(value)) byFamily.set(value.family, [value]);
  }
  if (opaque.length > MAX_OPAQUE_MEMBERS) {
    throw new LimitError(`an enumeration has more than ${MAX_OPAQUE_MEMBERS} literals of unknown datatypes`);
  }
  const known = new KnownSet([...byFamily].map(([family, values]) => family.setOf(values)));
  return mergeAll([byFamily.size > 0 ? new ValueSet(known, literals) : NOTHING, ...opaque], (a, b) => a.union(b));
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
