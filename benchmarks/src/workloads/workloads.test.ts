import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { open } from "@tyto/reasoner";
import { afterAll, describe, expect, it } from "vitest";
import { Digest } from "../answers.ts";
import { biology } from "./biology/biology.ts";
import { ALL_EXTRAS } from "./biology/extras.ts";
import { chains } from "./chains.ts";
import { fan } from "./fan.ts";
import { writeWorkload } from "./files.ts";
import { merges } from "./merges.ts";
import { modular } from "./modular.ts";
import { sales } from "./sales.ts";
import { CHANGES, changing } from "./university/changes.ts";
import { mapping, writeTables } from "./university/relational.ts";
import { disjunctive, horn } from "./university/university.ts";

const root = mkdtempSync(join(tmpdir(), "tyto-workloads-"));
afterAll(() => rmSync(root, { recursive: true }));

function factsOf(workload, size, seed) {
  const facts = [];
  workload.generate(size, seed, { fact: (...triple) => facts.push(triple.join(" ")), answer: () => undefined });
  return facts;
}

async function expectKnownAnswers({ queries, known }, files, settings = {}) {
  const reasoner = await open(files, settings);
  for (const [name, file] of queries) {
    const digest = new Digest();
    const result = await reasoner.query(readFileSync(file, "utf8"));
    for await (const row of result) digest.add(result.variables.map((variable) => row[variable].value));
    expect(digest.rows, name).toBeGreaterThan(0);
    expect(digest.equals(known.get(name)), name).toBe(true);
  }
  await reasoner.close();
}

describe.each(Object.entries({ horn, disjunctive, chains, merges }))("%s", (name, workload) => {
  it("makes about as many different facts as asked", () => {
    const facts = factsOf(workload, 20_000, 1);
    expect(new Set(facts).size).toBe(facts.length);
    expect(Math.abs(facts.length / 20_000 - 1)).toBeLessThan(0.03);
  });

  it("depends on the seed and on nothing else", () => {
    expect(factsOf(workload, 2000, 1)).toEqual(factsOf(workload, 2000, 1));
    expect(factsOf(workload, 2000, 1)).not.toEqual(factsOf(workload, 2000, 2));
  });

  it("knows the answers that reasoning gives", async () => {
    const inputs = writeWorkload(workload, 2000, 7, join(root, name));
    await expectKnownAnswers(inputs, [...inputs.ontology, ...inputs.data]);
  });
});

it.each([1, 3])("knows the answers under max %i", async (limit) => {
  const inputs = writeWorkload(fan(limit), 25, 1, join(root, `fan${limit}`));
  await expectKnownAnswers(inputs, [...inputs.ontology, ...inputs.data]);
});

it("knows the best shops", async () => {
  const inputs = writeWorkload(sales, 600, 1, join(root, "sales"));
  await expectKnownAnswers(inputs, [...inputs.ontology, ...inputs.data]);
});

it.each(Object.keys(CHANGES))("knows the answers without and with the %s change", async (name) => {
  const { ontology, data, queries, known } = writeWorkload(changing, 1000, 1, join(root, name));
  const change = join(root, name, "change.nt");
  writeFileSync(change, CHANGES[name]);
  const only = (state) => ({ queries: [[state, queries.get(state)]], known });
  await expectKnownAnswers(only("without"), [...ontology, ...data]);
  await expectKnownAnswers(only("with"), [...ontology, ...data, change]);
});

it("makes a seeded biology of just as many axioms as asked, with the extras asked for", () => {
  const [plain, mixed] = [[], ALL_EXTRAS].map((extras) => biology(1000, extras, 1));
  for (const text of [plain, mixed]) expect(text.match(/^(?!Prefix|Ontology|Declaration)\w+\(/gm)).toHaveLength(1000);
  for (const word of ["UnionOf", "InverseObject", "Chain", "Cardinality", "HasValue"]) {
    expect([plain.includes(word), mixed.includes(word)], word).toEqual([false, true]);
  }
  expect([1, 2].map((seed) => biology(1000, [], seed) === plain)).toEqual([true, false]);
});

it("gives both universities the same facts, as they share a database", () => {
  expect(factsOf(disjunctive, 2000, 3)).toEqual(factsOf(horn, 2000, 3));
});

it("has the same answers in relational tables", async () => {
  const inputs = writeWorkload(horn, 2000, 5, join(root, "mapped"));
  const [tables, r2rml] = [join(root, "tables.sqlite"), join(root, "mapping.ttl")];
  writeTables(2000, 5, tables);
  writeFileSync(r2rml, mapping());
  await expectKnownAnswers(inputs, [...inputs.ontology, tables], { mapping: r2rml });
});

it("makes an ontology of about as many axioms as asked", () => {
  const axioms = modular(1000, 1).ontology.match(/^Sub/gm).length;
  expect(axioms).toBeGreaterThanOrEqual(1000);
  expect(axioms).toBeLessThan(1100);
});
