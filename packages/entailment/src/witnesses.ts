import { type DataRange, encodeLiteral, type Literal, parseValue, RDF, valueSet, XSD } from "@tyto/datatypes";
import { InputError } from "@tyto/limits";
import type { SchemaAxiom } from "@tyto/owl";

// A key or rule over values fails if it fails for some values in particular. These are the ones worth trying.

const MOST_CHOICES = 20_000;

/** One of each family, and unlikely to stand in anybody's data. */
const SAMPLES: readonly Literal[] = [
  ...[
    ["string", "tyto"],
    ["integer", "7919"],
    ["integer", "113"],
    ["integer", "0"],
    ["integer", "-113"],
    ["decimal", "0.7919"],
    ["double", "0.7919"],
    ["float", "0.7919"],
    ["boolean", "true"],
    ["boolean", "false"],
    ["dateTime", "2001-02-03T04:05:06Z"],
    ["date", "2001-02-03"],
    ["anyURI", "urn:tyto:sample"],
    ["hexBinary", "7919"],
    ["base64Binary", "dHl0bw=="],
  ].map(([type, lexical]) => ({ lexical, datatype: XSD + type })),
  { lexical: "tyto", datatype: `${RDF}langString`, language: "en" },
];

/** The samples, the literals in the axioms, and the numbers next to those. */
export function valuesToTry(axioms: readonly SchemaAxiom[]): Literal[] {
  const all = [...SAMPLES, ...literalsIn(axioms).flatMap(withNeighbours)].filter((each) => parseValue(each));
  return [...new Map(all.map((each) => [encodeLiteral(each), each])).values()];
}

function literalsIn(part: unknown): Literal[] {
  if (typeof part !== "object" || part === null) return [];
  return "lexical" in part ? [part as Literal] : Object.values(part).flatMap(literalsIn);
}

function withNeighbours(literal: Literal): Literal[] {
  const number = Number(literal.lexical);
  if (!Number.isFinite(number)) return [literal];
  return [literal, ...[1, -1, 0.5, -0.5].map((step) => ({ ...literal, lexical: String(number + step) }))];
}

/** Nothing, if the range has a datatype that only the ontology can give a meaning. */
export function isIn(literal: Literal, range: DataRange): boolean | undefined {
  try {
    const value = parseValue(literal);
    return value && valueSet(range).has(value);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Leaves out the values that a stated range of the property rules out. */
export function valuesFor(property: string, values: readonly Literal[], ontology: readonly SchemaAxiom[]): Literal[] {
  const ranges = ontology.flatMap((axiom) =>
    axiom.kind === "dataPropertyRange" && axiom.property === property ? [axiom.range] : [],
  );
  return values.filter((value) => ranges.every((range) => isIn(value, range) !== false));
}

/** Ways to take one value from each list, up to a bound. */
export function* choices(lists: readonly (readonly Literal[])[]): Iterable<Literal[]> {
  const all = lists.reduce((product, list) => product * list.length, 1);
  for (let number = 0; number < Math.min(all, MOST_CHOICES); number++) {
    let rest = number;
    yield lists.map((list) => {
      const value = list[rest % list.length];
      rest = Math.floor(rest / list.length);
      return value;
    });
  }
}
