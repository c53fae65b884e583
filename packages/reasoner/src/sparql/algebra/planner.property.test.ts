import { QueryEngine } from "@comunica/query-sparql-rdfjs";
import fc from "fast-check";
import { Store } from "n3";
import { expect, it } from "vitest";
import { open } from "../../index.ts";
import { NS, scratch } from "../../testing/fixtures.ts";

const { functional, turtle } = scratch();

const variable = fc.constantFrom("?a", "?b", "?c");
const individual = fc.constantFrom(":i0", ":i1", ":i2", ":i3");
const end = fc.oneof({ arbitrary: variable, weight: 4 }, individual);
const words = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))).map((all) => all.join(" "));

const triple = fc.oneof(
  words(end, fc.constantFrom(":p", ":q", "?p", ":p+", "^:q", ":p/:q", ":p|:q"), end, "."),
  words(end, "a", fc.constantFrom(":A", ":B", "?k"), "."),
  words(variable, ":n ?n ."),
);
const basic = fc.array(triple, { minLength: 1, maxLength: 2 }).map((all) => all.join(" "));
const test = fc.oneof(
  words(variable, "!=", end),
  words("!BOUND(", variable, ")"),
  words("?n", fc.constantFrom("<", ">=", "="), fc.constantFrom("1", "2.0")),
);
const query = words(
  "SELECT",
  fc.constantFrom("*", "?a ?b", "DISTINCT ?a"),
  "{",
  basic,
  fc.oneof(
    words("OPTIONAL {", basic, "}"),
    words("OPTIONAL {", basic, "FILTER(", test, ") }"),
    words("OPTIONAL {", basic, "} {", basic, "}"),
    words("{", basic, "} UNION {", basic, "}"),
    words("MINUS {", basic, "}"),
    words("FILTER", fc.constantFrom("EXISTS", "NOT EXISTS"), "{", basic, "}"),
    words("FILTER(", test, ")"),
    words("{", basic, "FILTER(", test, ") }"),
    words("VALUES (?a ?b) { (", individual, "UNDEF ) (", individual, individual, ") }"),
    words("{ SELECT ?a (COUNT(*) AS ?m) { ?a :q ?b .", basic, "} GROUP BY ?a }"),
  ),
  "}",
);

it("answers as Comunica does over the materialised facts", async () => {
  const base = await open([
    functional("SubClassOf(:A :B) SubObjectPropertyOf(:p :q) ObjectPropertyRange(:q :B)"),
    turtle(":i0 a :A ; :p :i1, :i2 ; :n 0 . :i1 :p :i2 ; :n 1, 2 . :i2 :q :i3, :i2 . :i3 :p :i0 ; :n 3 ."),
  ]);
  const store = new Store();
  for await (const quad of await base.materialize()) store.add(quad);
  const comunica = new QueryEngine();
  const written = (entries) => String(entries.map(([name, term]) => `${name}=${term.value}`).sort());

  const property = fc.asyncProperty(query, async (text) => {
    const ours = [];
    for await (const solution of await base.query(text)) ours.push(written(Object.entries(solution)));
    const theirs = await (await comunica.queryBindings(`PREFIX : <${NS}> ${text}`, { sources: [store] })).toArray();
    expect(ours.sort()).toEqual(theirs.map((each) => written([...each].map(([v, term]) => [v.value, term]))).sort());
  });
  await fc.assert(property, { seed: 7, numRuns: 150 });
  base.close();
});
