import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Inputs } from "@tyto/knowledge";
import { Limits } from "@tyto/limits";
import { isAssertion, readDocuments, toFunctional } from "@tyto/owl";
import { describe, expect, test } from "vitest";
import { cautiousOver, hasClingo } from "../../../dlp/src/testing/clingo.ts";
import { NS, names, scratch } from "../../../knowledge/src/testing/fixtures.ts";
import { compile, load, open } from "../index.ts";

/*
 * Each `.ofn` here states its own outcome, in comments:
 *
 *     #> Parent: ann, bob       all members of a class, or all pairs of a property or of `sameAs`
 *     #> gap: KIND              without this line, there must be no gap
 *     #> inconsistent
 */

const files = readdirSync(import.meta.dirname).filter((name) => name.endsWith(".ofn"));
const SETTINGS = [{}, { strategy: "pure" }, { magicSets: false }] as const;

const { path, functional } = scratch();

async function assertionsIn(file) {
  const axioms = [];
  await readDocuments([file], { triple: () => {}, axiom: (axiom) => axioms.push(axiom) });
  return axioms.filter(isAssertion).map((axiom) => toFunctional(axiom));
}

function statedIn(file) {
  const lines = [...readFileSync(file, "utf8").matchAll(/^#> (\w+):? ?(.*)$/gm)];
  return Object.fromEntries(lines.map(([, key, items]) => [key, items.split(", ").filter(Boolean).sort()]));
}

/** `ann type Parent` as `Parent ann`, and `ann knows bob` as `knows ann bob`. */
function predicateFirst(triple) {
  const [subject, predicate, object] = triple.split(" ");
  return predicate === "type" ? `${object} ${subject}` : `${predicate} ${subject} ${object}`;
}

function extensions(facts, stated) {
  const rowsOf = (key) => facts.filter((fact) => fact.startsWith(`${key} `)).map((fact) => fact.slice(key.length + 1));
  const keys = Object.keys(stated).filter((key) => key !== "gap" && key !== "inconsistent");
  return facts ? Object.fromEntries(keys.map((key) => [key, rowsOf(key).sort()])) : { inconsistent: [] };
}

describe.each(files)("%s", (name) => {
  const file = join(import.meta.dirname, name);
  const { gap = [], ...stated } = statedIn(file);

  async function expectOutcome(inputs, settings) {
    expect(Object.keys(stated)).not.toEqual([]);
    const base = await open(inputs, settings);
    const { verdict, gaps } = await base.check();
    const facts = verdict === "inconsistent" ? undefined : (await names(base.materialize())).map(predicateFirst);
    base.close();
    expect(extensions(facts, stated)).toEqual(stated);
    expect(verdict === "inconsistent").toBe("inconsistent" in stated);
    expect([...new Set(gaps.map(({ kind }) => kind))].sort()).toEqual(gap);
  }

  test.each(SETTINGS)("with %j", (settings) => expectOutcome([file], settings));

  test("from a program, and a database that has seen only the assertions", async () => {
    const [output, database] = [path("dlp"), path("db")];
    const assertions = functional((await assertionsIn(file)).join("\n"));
    await compile([file], { output });
    await load([assertions], { database });
    await expectOutcome([output, database], {});
  });

  test("by clingo, from the compiled rules", async ({ skip }) => {
    skip(!hasClingo, "clingo is not installed");
    skip(/tyto:(less|greater)/.test(readFileSync(file, "utf8")), "an order on unknown values cannot be exported");
    skip(/HasValue.*\^\^:/.test(readFileSync(file, "utf8")), "nor can an unknown value that is an opaque literal");
    skip(name.startsWith("nested-"), "nor successors at every depth");
    const limits = new Limits();
    const reasoner = await (await Inputs.open({ files: [file], settings: {} }, limits)).reasoner(limits);
    const facts = cautiousOver(reasoner.theory.rules, reasoner.theory.facts)?.map((fact) => fact.replaceAll(NS, ""));
    reasoner.close();
    expect(extensions(facts, stated)).toEqual(stated);
  });
});
