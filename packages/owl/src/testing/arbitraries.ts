import { RDF, XSD } from "@tyto/datatypes";
import fc from "fast-check";

const iri = (...names) => fc.constantFrom(...names.map((name) => `http://example.org/${name}`));
const kind = (names, fields) => fc.record({ kind: fc.constantFrom(...names.split(" ")), ...fields });
const several = (member) => fc.array(member, { minLength: 2, maxLength: 3 });
const lexical = fc.string({ unit: fc.constantFrom(...'a1 "\\\n\t#()<>@é😀') });

const literal = fc.oneof(
  fc.record({ lexical, datatype: fc.constantFrom(`${XSD}string`, `${XSD}integer`, `${XSD}boolean`) }),
  fc.record({ lexical, datatype: fc.constant(`${RDF}langString`), language: fc.constant("en-gb") }),
);
const individual = iri("i", "j");
const data = iri("d", "e");
const property = fc.record({ iri: iri("p", "q"), inverse: fc.boolean() });
const counted = { bound: fc.constantFrom("min", "max", "exact"), count: fc.nat(3) };
const facet = fc.record({ facet: fc.constantFrom(`${XSD}minInclusive`, `${XSD}pattern`), value: literal });

/** The first letter of a name gives its kind: `A` and `B` are classes, `d` and `e` data properties, `p` and `q` object properties. */
export const { expression } = fc.letrec((tie) => ({
  range: fc.oneof(
    { maxDepth: 2 },
    kind("datatype", { iri: fc.constant(`${XSD}int`) }),
    kind("restriction", { datatype: fc.constant(`${XSD}int`), facets: several(facet) }),
    kind("oneOf", { values: several(literal) }),
    kind("not", { range: tie("range") }),
    kind("and or", { ranges: several(tie("range")) }),
  ),
  expression: fc.oneof(
    { maxDepth: 3 },
    kind("class", { iri: iri("A", "Bé") }),
    kind("and or", { operands: several(tie("expression")) }),
    kind("not", { operand: tie("expression") }),
    kind("oneOf", { individuals: several(individual) }),
    kind("some all", { property, filler: tie("expression") }),
    kind("hasValue", { property, individual }),
    kind("hasSelf", { property }),
    kind("cardinality", { ...counted, property, filler: tie("expression") }),
    kind("dataSome dataAll", { property: data, range: tie("range") }),
    kind("dataHasValue", { property: data, value: literal }),
    kind("dataCardinality", { ...counted, property: data, range: tie("range") }),
    kind("compareSome compareAll", {
      left: data,
      right: data,
      comparison: fc.constantFrom("=", "!=", "<", "<=", "!<", "!<="),
    }),
  ),
}));

/** The text with a few pieces cut out, repeated elsewhere or replaced by punctuation. */
export function damaged(text) {
  const place = fc.nat(text.length);
  const insertion = fc.oneof(
    fc.constantFrom("", ...`()[]{}<>"'\\^@#:,?=\n 0`, "constructor", "__proto__:", "toString(", "99999999999"),
    place.map((at) => text.slice(at, at + 15)),
  );
  return fc
    .array(fc.tuple(place, fc.nat(12), insertion), { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce((result, [at, length, piece]) => result.slice(0, at) + piece + result.slice(at + length), text),
    );
}
