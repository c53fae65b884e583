import { XSD } from "@tyto/datatypes";
import { open } from "@tyto/reasoner";
import { afterAll, expect, it } from "vitest";
import { scratch } from "../../../knowledge/src/testing/fixtures.ts";

// What Oxigraph cannot judge. The values are those of SPARQL 1.1 and of XPath's Functions and Operators.

const base = await open([scratch().turtle(":a :p :b .")]);
afterAll(() => base.close());

function show(term) {
  if (term?.termType !== "Literal") return term?.value ?? "error";
  const type = term.datatype.value.replace(XSD, "");
  return term.language
    ? `${term.value}@${term.language}`
    : /string|boolean/.test(type)
      ? term.value
      : `${term.value} ${type}`;
}

async function column(query) {
  const values = [];
  for await (const { v } of await base.query(query, { timeout: 5 })) values.push(show(v));
  return values;
}

it.each([
  ["123456789012345678901234567890 + 1", "123456789012345678901234567891 integer"],
  ["0.1000000000000000000000000001 > 0.1", "true"],
  ["1 / 3", "0.333333333333333333 decimal"],
  ["0 / 0.5", "0 decimal"],
  ["1e0 / 0", "INF double"],
  ['"1"^^xsd:byte + "1"^^xsd:short', "2 integer"],
  ['"NaN"^^xsd:double <= 1', "false"],
  ['"NaN"^^xsd:double = "NaN"^^xsd:double', "false"],
  ['"NaN"^^xsd:double != "NaN"^^xsd:double', "true"],
  ["ROUND(-2.5e0)", "-2.0E0 double"],
  [`${"9".repeat(6000)} * ${"9".repeat(6000)} > 0`, "error"],
  ['STR("01"^^xsd:integer)', "01"],
  ['sameTerm("01"^^xsd:integer, 1)', "false"],
  ['DATATYPE(COALESCE("1"^^xsd:byte))', `${XSD}byte`],
  ['isNumeric("300"^^xsd:byte)', "false"],
  ['!"x"^^xsd:integer', "true"],
  ['!""@en', "true"],
  ['!"x"^^:t', "error"],
  ['"x"^^:t = "x"^^:t', "true"],
  ['"x"^^:t = "y"^^:t', "error"],
  ['"x"^^xsd:integer != 1', "error"],
  ['"x"^^:t != "x"@en', "true"],
  ['"x"^^xsd:anyURI = "x"', "false"],
  ['"a"@en < "b"@en', "true"],
  ['"a"@en < "b"', "error"],
  ['"😀" > "\uff5e"', "true"],
  ['"2020-01-01T00:00:00"^^xsd:dateTime = "2020-01-01T01:00:00+01:00"^^xsd:dateTime', "true"],
  ['"2020-01-01T00:00:00.0001Z"^^xsd:dateTime > "2020-01-01T00:00:00Z"^^xsd:dateTime', "true"],
  ['"2020-01-31"^^xsd:date + "P1M"^^xsd:yearMonthDuration', "2020-02-29 date"],
  ['"2020-03-01"^^xsd:date - "2020-02-01"^^xsd:date', "P29D dayTimeDuration"],
  ['DAY("2020-12-31T24:00:00"^^xsd:dateTime)', "1 integer"],
  ['HOURS("2020-01-01"^^xsd:date)', "error"],
  ["NOW() = NOW()", "true"],
  ['SUBSTR("12345", 0, 3)', "12"],
  ['SUBSTR("12345", -3, 5)', "1"],
  ['SUBSTR("12345", 1.5, 2.6)', "234"],
  ['SUBSTR("12345"@en, 3, -1)', "@en"],
  ['REGEX("٣", "^\\\\d$")', "true"],
  ['REGEX("e", "[a-z-[aeiou]]")', "false"],
  ['REGEX("ab", "a b", "x")', "true"],
  ['REGEX("a", ".", "q")', "false"],
  ['REGEX("a", "(?=a)")', "error"],
  ['REGEX("a", "a", "g")', "error"],
  ['REPLACE("abc", "b*", "x")', "error"],
  ['REPLACE("abc", "b", "$&")', "error"],
  ['REPLACE("abc"@en, "b", "\\\\$$0")', "a$bc@en"],
  ['STRDT("x", rdf:langString)', "error"],
  ['STRLANG("x", "")', "error"],
  ["xsd:string(:a)", "http://example.org/a"],
  ["xsd:integer(:a)", "error"],
  ["xsd:string(BNODE())", "error"],
  ['xsd:boolean("yes")', "error"],
  ["xsd:string(1.0e0)", "1"],
  ["?unbound IN ()", "false"],
])("%#: the value is as specified", async (expression, expected) => {
  expect(await column(`SELECT (${expression} AS ?v) {}`), expression.slice(0, 99)).toEqual([expected]);
});

it("stops a regular expression that explodes at the time limit", async () => {
  const test = (end) => `ASK { FILTER REGEX("${"a".repeat(60)}${end}", "^(a+)+$") }`;
  expect((await base.query(test(""))).value).toBe(true);
  await expect(base.query(test("!"), { timeout: 0.2 })).rejects.toMatchObject({ name: "LimitError" });
});

it("orders terms of all kinds", async () => {
  const terms = '"b" "x"^^:t "B" "a"@en 9007199254740993 9007199254740992 :z UNDEF 1e0 "a" true';
  expect(await column(`SELECT ?v { VALUES ?v { ${terms} } } ORDER BY ?v`)).toEqual([
    ...["error", "http://example.org/z", "1e0 double", "9007199254740992 integer", "9007199254740993 integer", "true"],
    ...["B", "a", "a@en", "b", "x http://example.org/t"],
  ]);
});

it("keeps the best under a LIMIT as a full sort does", async () => {
  const digits = ["?a", "?b", "?c", "?d"].map((name) => `VALUES ${name} { 3 1 4 0 5 9 2 6 8 7 10 }`).join(" ");
  const query = `SELECT ?v { ${digits} BIND(CONCAT(STR(?a), STR(?b), STR(?c), STR(?d)) AS ?v) } ORDER BY DESC(?a * ?d) (?b - ?c)`;
  expect(await column(`${query} OFFSET 7 LIMIT 50`)).toEqual((await column(query)).slice(7, 57));
});
