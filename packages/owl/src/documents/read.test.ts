import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { readDocuments } from "../index.ts";
import { functional, manchester, readFiles, readText, turtle } from "../testing/reading.ts";

describe("imports", () => {
  const main = turtle(":main a owl:Ontology ; owl:imports :other . :other a owl:Ontology .");
  const other = functional(":other Import(:main) SubClassOf(:A :B)");
  const catalog = `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><group xml:base="">
    <uri name="http://example.org/other" uri="my%20lib/x.txt"/></group></catalog>`;

  test.each([
    ["among the given files", { main, "far/x": other }, ["main", "far/x"]],
    ["in the folder, by IRI", { main, "x.ofn": other, "broken.ttl": "<<<" }, ["main"]],
    ["in the folder, by version IRI", { main, "x.omn": manchester(":o :other Class: A SubClassOf: B") }, ["main"]],
    ["in the folder, by file name", { main, "other.ttl": turtle(":A rdfs:subClassOf :B .") }, ["main"]],
    ["by the catalog", { main, "catalog-v001.xml": catalog, "my lib/x.txt": other }, ["main"]],
    [
      "by a relative IRI",
      { main: turtle("<> owl:imports <lib/x> ."), "lib/x": functional("SubClassOf(:A :B)") },
      ["main"],
    ],
  ])("are found %s, and read once", async (_, files, names) => {
    const { all, gaps } = await readFiles(files, names);
    expect(all.filter(({ kind }) => kind === "subClassOf")).toHaveLength(1);
    expect(gaps).toEqual([]);
  });

  test.each([
    ["another ontology", functional(":unrelated SubClassOf(:A :B)")],
    ["another ontology in RDF", turtle(":unrelated a owl:Ontology . :A rdfs:subClassOf :B .")],
  ])("one that is missing is a gap, though a namesake holds %s", async (_, namesake) => {
    const { axioms, gaps } = await readFiles({ main, "other.owl": namesake }, ["main"]);
    expect({ axioms, gaps }).toEqual({
      axioms: [],
      gaps: [{ kind: "missing import", subject: "http://example.org/other", file: expect.stringContaining("main") }],
    });
  });

  test("two candidates are named", async () => {
    await expect(readFiles({ main, "x.ofn": other, "y.ofn": other }, ["main"])).rejects.toThrow(
      /ambiguous.*x\.ofn and .*y\.ofn/,
    );
  });
});

test("blank node labels depend on the content alone", async () => {
  const labels = async (text) => (await readText(turtle(text))).triples[0].filter((node) => node.startsWith("_:"));
  const first = await labels("_:a :p [] .");
  expect(await labels("_:a :p [] .")).toEqual(first);
  expect(new Set([...first, ...(await labels("_:a :p [] . :b :p :c ."))]).size).toBe(4);
});

describe("a large file", () => {
  const COUNT = 30_000;
  function largeFile(statement) {
    const folder = mkdtempSync(join(tmpdir(), "tyto-owl-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "data"), Array.from({ length: COUNT }, (_, at) => `${statement(at)} .\n`).join(""));
    return join(folder, "data");
  }

  test.each([
    ["named individuals", (at) => `<a:s${at}> <a:p> <a:o>`],
    ["blank nodes", (at) => `_:s${at} <a:p> _:o`],
    ["equalities", (at) => `<a:s${at}> <http://www.w3.org/2002/07/owl#sameAs> <a:o>`],
  ])("of %s reaches the sink while it is read", async (_, statement) => {
    let [count, beforeEnd] = [0, 0];
    const onProgress = (read, total) => {
      if (read === total) beforeEnd = count;
    };
    await readDocuments([largeFile(statement)], { triple: () => count++, axiom: () => count++ }, { onProgress });
    expect(count).toBe(COUNT);
    expect(beforeEnd).toBeGreaterThan(0);
  });

  test("stops at a signal, and passes on an error of the sink", async () => {
    const file = largeFile((at) => `<a:s${at}> a <a:A>`);
    const controller = new AbortController();
    const reason = new RangeError("stop");
    const reading = readDocuments(
      [file],
      { triple: () => controller.abort(reason), axiom() {} },
      { signal: controller.signal },
    );
    await expect(reading).rejects.toBe(reason);
    const triple = () => {
      throw reason;
    };
    await expect(readDocuments([file], { triple, axiom() {} })).rejects.toBe(reason);
  });
});

test("a missing file is named", async () => {
  await expect(readFiles({}, ["absent.ttl"])).rejects.toThrow(/absent\.ttl: no such file/);
});

test("the catalog beside the main file serves the imports of its imports", async () => {
  const files = {
    "main.ttl": turtle(":main owl:imports :first ."),
    "catalog-v001.xml": `<catalog>
      <uri name="http://example.org/first" uri="imports/1.ttl"/><uri name="http://example.org/second" uri="mirror/2.ttl"/>
    </catalog>`,
    "imports/1.ttl": turtle(":first owl:imports :second ."),
    "mirror/2.ttl": turtle(":A rdfs:subClassOf :B ."),
  };
  expect(await readFiles(files, ["main.ttl"])).toMatchObject({ axioms: ["SubClassOf(:A :B)"], gaps: [] });
});
