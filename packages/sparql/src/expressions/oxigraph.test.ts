import { readFileSync } from "node:fs";
import { join } from "node:path";
import { XSD } from "@tyto/datatypes";
import fc from "fast-check";
import { Store } from "oxigraph";
import { expect, it } from "vitest";
import { builtCommand } from "../../../../apps/cli/src/testing/command.ts";
import { exact, expression, iri, plain, zoned } from "../testing/expressions.ts";

// A process takes its locale when it starts, so the command answers all the queries at once under each setting.

const { folder, shell, write } = builtCommand();
const PROLOGUE = `BASE <http://e/base/> PREFIX xsd: <${XSD}> `;
const SEED = 14;

const expressions = fc.sample(expression, { seed: SEED, numRuns: 1500 });
const rows = (...columns) => fc.array(fc.tuple(...columns), { minLength: 5, maxLength: 12 });
const values = (table) => `VALUES (?a ?b ?c) { ${table.map((row) => `(${row.join(" ")})`).join(" ")} }`;
const key = fc.constantFrom("UNDEF", "1", "<http://e/a>", '"a"');
const AGGREGATES = ["COUNT(*)", "COUNT(DISTINCT ?c)", "SUM(?c)", "SUM(DISTINCT ?c)", "MIN(?c)", "MAX(?c)"];
const modified = fc.oneof(
  rows(key, key, exact).map(
    (table) => `SELECT ?a ?b ${AGGREGATES.map((each, at) => `(${each} AS ?v${at})`).join(" ")} { ${values(table)} }
      GROUP BY ?a ?b ORDER BY STR(?a) STR(?b)`,
  ),
  fc
    .constantFrom(exact, plain, zoned)
    .chain((literal) => rows(fc.oneof(literal, literal, iri, fc.constant("UNDEF")), plain, exact))
    .map((table) => `SELECT * { ${values(table)} } ORDER BY DESC(?a) ?b ?c OFFSET 1 LIMIT 9`),
);
const queries = [
  `SELECT ?n ?v { ${expressions.map((each, n) => `{ BIND(${n} AS ?n) BIND(${each} AS ?v) }`).join(" UNION ")} } ORDER BY ?n`,
  ...fc.sample(modified, { seed: SEED, numRuns: 60 }),
];

/** The engines write a float or a double each in its own way. */
function rowsOf(json) {
  const termOf = ({ value, datatype, type, "xml:lang": language }) => {
    const number = Number(value.replace("INF", "Infinity"));
    const shown = datatype === `${XSD}double` ? number : datatype === `${XSD}float` ? Math.fround(number) : value;
    return `${shown} ${language ?? datatype ?? type}`;
  };
  const rowOf = (row) => Object.fromEntries(Object.entries(row).map(([name, term]) => [name, termOf(term)]));
  return JSON.parse(json).results.bindings.map(rowOf);
}

const store = new Store();
const oxigraph = (query) => rowsOf(store.query(PROLOGUE + query, { results_format: "json" }));
const expected = expressions.map((each) => oxigraph(`SELECT (${each} AS ?v) {}`)[0].v);

it.each([
  ["en_US", "Pacific/Kiritimati"],
  ["tr_TR", "America/St_Johns"],
])("gives what Oxigraph gives, in the locale %s and the zone %s", (locale, zone) => {
  const settings = `export LC_ALL=${locale}.UTF-8 TZ=${zone};`;
  const seen = shell(
    `${settings} "$0" -p 'const o = Intl.DateTimeFormat().resolvedOptions(); o.locale + " " + o.timeZone'`,
  );
  expect(seen.stdout.trim()).toBe(`${locale.replace("_", "-")} ${zone}`);

  const files = queries.map((query, at) => write(`${at}.rq`, PROLOGUE + query)).join(" ");
  const run = shell(`${settings} tyto query reserve.omn --format json --output ${locale} --file ${files}`);
  expect(run.status, run.stderr).toBe(0);
  const found = queries.map((_, at) => rowsOf(readFileSync(join(folder, locale, `${at}.json`), "utf8")));

  const differences = expressions.flatMap((each, n) =>
    found[0][n].v === expected[n] ? [] : `${each} is ${expected[n]}, not ${found[0][n].v}`,
  );
  expect(differences).toEqual([]);
  expect(expected.filter(Boolean).length).toBeGreaterThan(0.7 * expressions.length);
  for (const [at, query] of queries.entries()) if (at > 0) expect(found[at], query).toEqual(oxigraph(query));
});
