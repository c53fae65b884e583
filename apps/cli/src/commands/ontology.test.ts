import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { builtCommand } from "../testing/command.ts";

const { tyto, write, folder } = builtCommand();
const NS = "http://example.org/zoo#";
const read = (file) => readFileSync(join(folder, file), "utf8");

beforeAll(() => {
  write("claims.ofn", `Prefix(:=<${NS}>) Ontology(SubClassOf(:Vet :Keeper) SubClassOf(:Keeper :Vet))`);
});

test("check --classes lists the unsatisfiable classes, names the root, and exits 3", () => {
  expect(tyto("check", "zoo.omn", "--classes")).toEqual({
    status: 3,
    stdout: `incoherent\n<${NS}Gardener>\n<${NS}HeadGardener>\n`,
    stderr: expect.stringMatching(/2 classes are unsatisfiable. The root is:\n {2}Gardener {2}:Gardener\n/),
  });
  expect(tyto("check", "reserve.omn", "--classes")).toEqual({ status: 0, stdout: "consistent\n", stderr: "" });
});

test("explain takes a class or an axiom, and numbers several explanations", () => {
  expect(tyto("explain", "zoo.omn", "--class", "head gardener").stdout).toMatch(/ 5\. .*\n\nRoot\n {2}Gardener is/);
  expect(tyto("explain", "zoo.omn", "--class", "Vet").stdout).toBe("Nothing to explain: Vet is satisfiable.\n");
  const { stdout } = tyto("explain", "zoo.omn", "--axiom", "Gardener SubClassOf Keeper", "--max", "5");
  expect(stdout.match(/^Explanation.*/gm)).toEqual(["Explanation 1 of 2", "Explanation 2 of 2"]);
});

test("entails names on stderr what does not follow", () => {
  expect(tyto("entails", "zoo.omn", "--axioms", "claims.ofn")).toEqual({
    status: 0,
    stdout: "no\n",
    stderr: "does not follow: Keeper SubClassOf Vet\n",
  });
});

test("query shows classes, and remarks on an extension that it does not follow", () => {
  const { stderr } = tyto("query", "zoo.omn", "--class", "feeds some Thing", "--show", "subclasses", "-o", "x.csv");
  expect([read("x.csv"), stderr]).toEqual([`?x\n<${NS}Vet>\n`, expect.stringContaining("--format csv")]);
});

test("reason writes the syntax of the extension, and refuses an unknown one or its own input", () => {
  expect(tyto("reason", "zoo.omn", "--only-new", "-o", "new.ofn").status).toBe(0);
  expect(read("new.ofn")).toContain("SubClassOf(:Vet :Keeper)");
  expect(tyto("reason", "zoo.omn", "-o", "new.doc")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(".ttl"),
  });
  expect(existsSync(join(folder, "new.doc"))).toBe(false);
  expect(tyto("reason", "new.ofn", "-o", "new.ofn").status).toBe(2);
});

test.each(["classify", "materialize"])("%s writes to a file what it would print", (command) => {
  expect(tyto(command, "reserve.omn", "survey.ttl", "-o", "out.nt")).toMatchObject({ status: 0, stdout: "" });
  expect(read("out.nt")).toBe(tyto(command, "reserve.omn", "survey.ttl").stdout);
  expect(read("out.nt")).not.toBe("");
});
