import { load, open } from "@tyto/reasoner";
import { expect, test } from "vitest";
import { scratch } from "../testing/fixtures.ts";

const { functional, turtle, path } = scratch();

/** Loaded first, so that the dictionary has these spellings. */
const UNRELATED =
  '@prefix owl: <http://www.w3.org/2002/07/owl#> . :pen :price 4.00, "020"^^xsd:byte, "PT48H"^^xsd:duration . :a :weight "4"^^xsd:long .';

const reads = (property, subject, value) => `DataPropertyAtom(:${property} Variable(:${subject}) Variable(:${value}))`;
const computing = (name) =>
  `DLSafeRule(Body(${reads("q", "x", "u")} ${reads("r", "x", "v")} BuiltInAtom(<http://www.w3.org/2003/11/swrlb#${name}> Variable(:w) Variable(:u) Variable(:v))) Head(${reads("p", "x", "w")}))`;

test.each([
  ["an axiom", 'SubClassOf(:A DataHasValue(:p "4"^^xsd:int))', ":a a :A .", "4 int"],
  [
    "an axiom on a sub-property",
    'SubClassOf(:A DataHasValue(:q "4.0"^^xsd:decimal)) SubDataPropertyOf(:q :p)',
    ":a a :A .",
    "4.0 decimal",
  ],
  ["a fact before an axiom", 'SubClassOf(:A DataHasValue(:p "4"^^xsd:int))', ":a a :A ; :p 04 .", "04 integer"],
  [
    "a range of one",
    'SubClassOf(:A DataSomeValuesFrom(:p DatatypeRestriction(xsd:integer xsd:minExclusive "3"^^xsd:integer xsd:maxExclusive "5"^^xsd:integer)))',
    ":a a :A .",
    "4 integer",
  ],
  ["a sub-property", "SubDataPropertyOf(:q :p)", ":a :q 04 .", "04 integer"],
  ["another name", "Declaration(DataProperty(:p))", ":a owl:sameAs :b . :b :p 04 .", "04 integer"],
  [
    "a rule that copies",
    `DLSafeRule(Body(ObjectPropertyAtom(:o Variable(:x) Variable(:y)) ${reads("q", "y", "v")}) Head(${reads("p", "x", "v")}))`,
    ":a :o :b . :b :q 04 .",
    "04 integer",
  ],
  ["a sum of integers", computing("add"), ":b :q 0.5 . :a :q 1 ; :r 3 .", "4 integer"],
  ["a product of decimals", computing("multiply"), ":a :q 2.5 ; :r 8 .", "20 decimal"],
  ["a quotient", computing("divide"), ":a :q 80 ; :r 4 .", "20 decimal"],
  [
    "a difference of dates",
    computing("subtractDates"),
    ':a :q "2024-03-01"^^xsd:date ; :r "2024-02-28"^^xsd:date .',
    "P2D dayTimeDuration",
  ],
])("a value from %s keeps its own datatype", async (_, axioms, facts, expected) => {
  const [data, database] = [turtle(`${UNRELATED} ${facts}`), path("db")];
  await load([data], { database });
  for (const source of [data, database]) {
    const base = await open([functional(axioms), source]);
    const values = [];
    for await (const { v } of await base.query("SELECT ?v { :a :p ?v }"))
      values.push(`${v.value} ${v.datatype.value.split("#")[1]}`);
    base.close();
    expect(values).toEqual([expected]);
  }
});
