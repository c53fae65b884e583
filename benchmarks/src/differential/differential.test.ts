import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { CONTRADICTION, document, findingsFrom, namesIn, read, readDocument, write } from "./cases.ts";
import { eprover } from "./eprover.ts";
import { generate, LOGICS } from "./generate.ts";
import { Judge } from "./judge.ts";
import { shrink } from "./shrink.ts";
import { VARIANTS } from "./variants.ts";
import { z3 } from "./z3.ts";

const has = (command) => !spawnSync(command, ["--version"]).error;

// Only the path through the unnamed elements to `o` and back makes `a` a D.
const PATH = [
  "SubClassOf(:A ObjectSomeValuesFrom(:r ObjectHasValue(:s :o)))",
  "ClassAssertion(ObjectAllValuesFrom(ObjectInverseOf(:s) :C) :o)",
  "SubClassOf(ObjectSomeValuesFrom(:r :C) :D)",
  "ClassAssertion(:A :a)",
].map(read);

describe("cases", () => {
  test.each(LOGICS)("%s is seeded, grows with its size, and reads back from a file", (logic) => {
    const total = (size) => [1, 2, 3, 4, 5, 6, 7, 8].flatMap((seed) => generate(logic, size, seed)).length;
    expect(total(3)).toBeGreaterThan(1.5 * total(1));
    expect(readDocument(`# remark(\n${document(generate(logic, 3, 1))}`)).toEqual(generate(logic, 3, 1));
  });

  test("an empty class is below every other", () => {
    expect([...findingsFrom(new Set(["< A Nothing"]), namesIn(PATH))]).toEqual(["< A C", "< A D", "< A Nothing"]);
  });

  test("shrinking drops axioms and parts of expressions", async () => {
    const small = await shrink(PATH, async (axioms) => write(axioms).includes("HasValue"));
    expect(write(small)).toBe("SubClassOf(:A ObjectHasValue(:s :o))");
  });
});

describe("provers", () => {
  const claims = ["D a", "< A D", "< D A", CONTRADICTION, "C o"];

  test.skipIf(!has("z3"))("z3 tells what follows", () => {
    expect(z3(PATH, claims, "model")).toEqual({ proved: ["D a", "< A D"], open: [] });
  });

  test.skipIf(!has("eprover"))("so does E", () => {
    expect(eprover(PATH, claims.slice(0, 3))).toEqual({ proved: ["D a", "< A D"], open: [] });
  });
});

describe("the judge", () => {
  const done = (...claims) => ({ kind: "done", findings: new Set(claims), seconds: 0 });
  const judge = (asksPeers, run, axioms = PATH) => new Judge({ run }, VARIANTS, asksPeers, "").judge(axioms);

  test.each(["gap", "time-out", "crash"])("counts a %s of any variant as a fault", async (kind) => {
    const { fault } = await judge(false, async (_, { name }) => (name === "pure" ? { kind, detail: "" } : done()));
    expect(fault).toMatchObject({ kind, variant: { name: "pure" } });
  });

  test("sees variants differ", async () => {
    const { fault } = await judge(false, async (_, { stored }) => (stored ? done("A a") : done("A a", "D a")));
    expect(fault).toMatchObject({ kind: "variants differ", claims: ["D a"] });
  });

  test.skipIf(!has("z3"))("sees a mistake that all variants make", async () => {
    // With a key, Konclude is not asked.
    const axioms = [...PATH, read("HasKey(:C (:r) ())")];
    const faultOf = async (...claims) => (await judge(true, async () => done(...claims), axioms)).fault;
    expect(await faultOf("A a", "D a", "< A D")).toBeUndefined();
    expect(await faultOf("A a", "D a")).toMatchObject({ kind: "incomplete", claims: ["< A D"] });
    expect(await faultOf("A a", "D a", "< A D", "C a")).toMatchObject({ kind: "unsound", claims: ["C a"] });
  });
});
